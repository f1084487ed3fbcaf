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
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Any binary linear code, from a file. */
@Component
public final class LinearFactory implements CodeFactory {
    private static final Parameter<String> GENERATOR = Parameter.text(
                    "generator", "A file with the generator matrix: text, alist, .mat, .npy, .npz or MatrixMarket")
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
                    "variable", "Which matrix of a .mat or .npz file (default: the only one, or else G or H)")
            .optional();
    private static final Parameter<Integer> LIFTING = Parameter.integer(
                    "lifting",
                    "The size Z of a block, if the parity file holds the shifts of a base matrix",
                    1,
                    SparseCode.MAX_SIZE / 2)
            .optional();
    private static final Parameter<String> RESCALE = Parameter.text(
                    "rescale",
                    "The Z for which the shifts were written, to scale them down as WiMAX does; off takes them modulo Z")
            .optional();
    private static final Parameter<Integer> INDICES_FROM = Parameter.integer(
                    "indices-from",
                    "The number of the first column, if each line lists the columns of a row's ones",
                    0,
                    1)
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
        return List.of(GENERATOR, PARITY, SUBCODE, TRANSPOSED, VARIABLE, LIFTING, RESCALE, INDICES_FROM);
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
            refuse(
                    arguments,
                    "is for matrices, and not for a subcode",
                    TRANSPOSED,
                    VARIABLE,
                    LIFTING,
                    RESCALE,
                    INDICES_FROM);
            return PolarSubcodeFile.read(arguments.read(name));
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".mpec")) {
            throw new BadInputException(name + " is a polar subcode, not a matrix; give it as subcode=");
        }
        boolean parity = given.contains(PARITY);
        if (arguments.isText(name)) {
            refuse(arguments, "is for .mat and .npz files, and " + name + " is text", VARIABLE);
        } else {
            refuse(arguments, "is for text, and " + name + " is binary", INDICES_FROM);
        }
        Optional<Integer> firstIndex = arguments.find(INDICES_FROM);
        if (arguments.find(LIFTING).isPresent()
                || (firstIndex.isEmpty()
                        && arguments.isText(name)
                        && QuasiCyclicFile.recognises(arguments.read(name)))) {
            return quasiCyclicCode(arguments, name, parity);
        }
        refuse(arguments, "is for shifts, in a .qc file or with lifting=", RESCALE);
        SparseMatrix matrix = firstIndex.isPresent()
                ? IntegerRows.read(arguments.read(name)).asPositions(firstIndex.get(), MatrixFile.maxSize(parity))
                : MatrixFile.read(arguments, name, parity, arguments.find(VARIABLE));
        matrix = transposes(arguments, name, matrix.rows(), matrix.columns()) ? matrix.transposed() : matrix;
        return Math.max(matrix.rows(), matrix.columns()) > MatrixFile.MAX_SIZE
                ? new SparseCode(
                        name, matrix, IntStream.range(0, matrix.columns()).toArray())
                : denseCode(name, matrix.dense(), parity);
    }

    private static void refuse(Arguments arguments, String reason, Parameter<?>... unfit) {
        for (Parameter<?> parameter : unfit) {
            if (arguments.find(parameter).isPresent()) {
                throw new BadInputException(parameter.name() + "= " + reason + "; leave it out");
            }
        }
    }

    private static Code quasiCyclicCode(Arguments arguments, String name, boolean parity) {
        refuse(arguments, "is for lists of positions, and lifting= for shifts", INDICES_FROM);
        BaseMatrix base = baseMatrix(arguments, name);
        if (!parity || arguments.find(TRANSPOSED).orElse(false)) {
            throw new BadInputException(name + " holds quasi-cyclic parity checks; give it as parity=, not transposed");
        }
        String rescale = Names.normalise(arguments.find(RESCALE).orElse(""));
        if (rescale.isEmpty()) {
            base.doubts().forEach(arguments::warn);
        } else if (!rescale.equals("off")) {
            try {
                base = base.rescaled((int) Numbers.whole(rescale, 1, SparseCode.MAX_SIZE));
            } catch (BadInputException e) {
                throw e.at("rescale");
            }
        }
        return base.code();
    }

    private static BaseMatrix baseMatrix(Arguments arguments, String name) {
        if (!arguments.isText(name)) {
            try {
                return BaseMatrix.of(
                        name,
                        SavedMatrix.read(arguments.readBytes(name), arguments.find(VARIABLE), true, arguments::warn),
                        arguments.get(LIFTING));
            } catch (BadInputException e) {
                throw e.at(name);
            }
        }
        TextFile file = arguments.read(name);
        if (arguments.find(LIFTING).isEmpty()) {
            return MatrixFile.advised(file, ".qc", () -> QuasiCyclicFile.read(file));
        }
        IntegerRows.refuseEmptyCells(file);
        IntegerRows rows = IntegerRows.read(file);
        List<int[]> lines = rows.rows();
        int[] first = lines.get(0);
        boolean headed =
                first.length == 3 && first[1] > 0 && first[1] < lines.size() && first[0] == lines.get(1).length;
        return headed
                ? QuasiCyclicFile.read(file).lifted(arguments.get(LIFTING))
                : BaseMatrix.of(rows, arguments.get(LIFTING));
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
