package org.linklab.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Any binary linear code, from a file. */
@Component
public final class LinearFactory implements CodeFactory {
    private static final Parameter<String> GENERATOR = Parameter.text(
                    "generator", "A file with the generator matrix, as dense text or alist")
            .optional();
    private static final Parameter<String> PARITY = Parameter.text(
                    "parity", "A file with the parity-check matrix, as dense text or alist")
            .optional();
    private static final Parameter<String> SUBCODE =
            Parameter.text("subcode", "A polar subcode file (.mpec)").optional();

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
        return List.of(GENERATOR, PARITY, SUBCODE);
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
        TextFile file = arguments.read(arguments.get(given.get(0)));
        if (given.contains(SUBCODE)) {
            return PolarSubcodeFile.read(file);
        }
        if (file.name().toLowerCase(Locale.ROOT).endsWith(".mpec")) {
            throw new BadInputException(file.name() + " is a polar subcode, not a matrix; give it as subcode=");
        }
        BitMatrix matrix = MatrixFile.read(file);
        boolean parity = given.contains(PARITY);
        BitMatrix generator = parity ? matrix.dual() : independentRows(matrix);
        if (generator.rows() == 0) {
            throw new BadInputException(file.name() + " allows no word but zero, as it has "
                    + (parity
                            ? "as many independent checks as columns; is it a generator, or transposed?"
                            : "no ones"));
        }
        int rank = parity ? matrix.columns() - generator.rows() : generator.rows();
        return new MatrixCode(
                generator,
                Map.of(
                        parity ? "parity checks" : "generator",
                        matrix.rows() + " x " + matrix.columns() + " of rank " + rank));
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
