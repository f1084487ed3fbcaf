package org.linklab.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Any binary linear code, from a file. */
@Component
public final class LinearFactory implements CodeFactory {
    private static final Parameter<String> GENERATOR = Parameter.text(
                    "generator", "A file with the generator matrix: text, alist, .mat, .npy or MatrixMarket")
            .optional();
    private static final Parameter<String> PARITY = Parameter.text(
                    "parity", "A file with the parity-check matrix, in the same formats or .qc")
            .optional();
    private static final Parameter<String> SUBCODE =
            Parameter.text("subcode", "A polar subcode file (.mpec)").optional();
    private static final Parameter<Boolean> TRANSPOSED = Parameter.onOff(
                    "transposed",
                    "Whether the file's rows are the codeword's positions, as in an alist that lists rows first")
            .optional();
    private static final Parameter<String> VARIABLE = Parameter.text(
                    "variable", "Which matrix of a .mat file (default: the only one, or else G or H)")
            .optional();

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String summary() {
        return "A linear code from a generator, a parity-check matrix or a polar subcode file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GENERATOR, PARITY, SUBCODE, TRANSPOSED, VARIABLE);
    }

    @Override
    public Code create(Arguments arguments) {
        List<Parameter<String>> given = Stream.of(GENERATOR, PARITY, SUBCODE)
                .filter(parameter -> arguments.find(parameter).isPresent())
                .toList();
        if (given.size() != 1) {
            throw new BadInputException("give one of generator=FILE, parity=FILE and subcode=FILE; a file of zeros and"
                    + " ones does not say which matrix it is");
        }
        String name = arguments.get(given.get(0));
        if (given.contains(SUBCODE)) {
            if (arguments.find(TRANSPOSED).isPresent()
                    || arguments.find(VARIABLE).isPresent()) {
                throw new BadInputException("transposed and variable are for matrices; leave them out for a subcode");
            }
            return PolarSubcodeFile.read(arguments.read(name));
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".mpec")) {
            throw new BadInputException(name + " is a polar subcode, not a matrix; give it as subcode=");
        }
        boolean parity = given.contains(PARITY);
        TextFile text = arguments.isText(name) && arguments.find(VARIABLE).isEmpty() ? arguments.read(name) : null;
        if (text != null && QuasiCyclicFile.recognises(text)) {
            if (!parity || arguments.find(TRANSPOSED).orElse(false)) {
                throw new BadInputException(
                        name + " holds quasi-cyclic parity checks; give it as parity=, not transposed");
            }
            QuasiCyclicFile file = QuasiCyclicFile.read(text);
            return new SparseCode(name, file.checks(), file.sentColumns());
        }
        if (text != null && parity && !MatrixMarketFile.recognises(text) && MatrixFile.isAlist(text)) {
            SparseMatrix checks = AlistFile.read(text, SparseCode.MAX_SIZE);
            checks = transposes(arguments, name, checks.rows(), checks.columns()) ? checks.transposed() : checks;
            return Math.max(checks.rows(), checks.columns()) > MatrixFile.MAX_SIZE
                    ? new SparseCode(
                            name, checks, IntStream.range(0, checks.columns()).toArray())
                    : denseCode(name, checks.dense(), true);
        }
        BitMatrix matrix = MatrixFile.read(arguments, name, parity, arguments.find(VARIABLE));
        boolean transposes = transposes(arguments, name, matrix.rows(), matrix.columns());
        return denseCode(name, transposes ? SparseMatrix.of(matrix).transposed().dense() : matrix, parity);
    }

    private static Code denseCode(String name, BitMatrix matrix, boolean parity) {
        BitMatrix generator = parity ? matrix.dual() : independentRows(matrix);
        if (generator.rows() == 0) {
            throw new BadInputException(name + " allows no word but zero, as it has "
                    + (parity
                            ? "as many independent checks as columns; is it a generator, or does it need transposed=on?"
                            : "no ones"));
        }
        int rank = parity ? matrix.columns() - generator.rows() : generator.rows();
        return new MatrixCode(
                generator,
                Map.of(
                        parity ? "parity checks" : "generator",
                        matrix.rows() + " x " + matrix.columns() + " of rank " + rank),
                parity ? Optional.of(new GivenChecks(SparseMatrix.of(matrix), generator)) : Optional.empty());
    }

    private static boolean transposes(Arguments arguments, String name, int rows, int columns) {
        Optional<Boolean> transposed = arguments.find(TRANSPOSED);
        if (transposed.isEmpty() && rows > columns) {
            arguments.warn(name + " was read as " + rows + " rows of a code of length " + columns
                    + ", but more rows than columns suggest that it is transposed, or an alist with its rows first; for"
                    + " length " + rows + " add transposed=on, and to keep this code add transposed=off");
        }
        return transposed.orElse(false);
    }

    /** Keeps the rows as the user wrote them, so that a message maps to the codeword that they expect. */
    private static BitMatrix independentRows(BitMatrix matrix) {
        Map<Integer, BitSet> byPivot = new HashMap<>();
        List<BitSet> kept = new ArrayList<>();
        for (int r = 0; r < matrix.rows(); r++) {
            BitSet rest = matrix.row(r);
            for (BitSet lead = byPivot.get(rest.length()); lead != null; lead = byPivot.get(rest.length())) {
                rest.xor(lead);
            }
            if (!rest.isEmpty()) {
                byPivot.put(rest.length(), rest);
                kept.add(matrix.row(r));
            }
        }
        return BitMatrix.of(matrix.columns(), kept);
    }
}
