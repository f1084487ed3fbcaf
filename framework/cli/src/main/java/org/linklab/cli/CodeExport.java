package org.linklab.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Exports;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;

/** Writes a code in the file formats of other tools. */
final class CodeExport {
    private static final List<String> MATRICES = List.of("generator", "parity", "alist", "generator-alist");
    private static final long MAX_ENTRIES = 1L << 25;

    private CodeExport() {}

    static List<String> formats(Code code) {
        List<String> formats = new ArrayList<>(code.view(LinearCode.class).isPresent() ? MATRICES : List.of());
        code.view(Exports.class).ifPresent(exports -> formats.addAll(exports.exportFormats()));
        return formats;
    }

    static String write(Code code, String asked) {
        Optional<LinearCode> linear = code.view(LinearCode.class);
        if (linear.isEmpty()
                && (MATRICES.contains(Names.normalise(asked)) || formats(code).isEmpty())) {
            throw new BadInputException("it is not a binary linear code, so it has no matrix to export");
        }
        String format = Names.choose("export", asked, formats(code));
        if (!MATRICES.contains(format)) {
            return code.view(Exports.class).orElseThrow().export(format);
        }
        boolean generator = format.startsWith("generator");
        int rows = generator ? code.messageBits() : code.length() - code.messageBits();
        if (rows == 0) {
            throw new BadInputException("it has rate 1, and so no parity checks; export its generator");
        }
        // The parity checks are computed from the generator, so both must be within the limit.
        if ((long) Math.max(rows, code.messageBits()) * code.length() > MAX_ENTRIES) {
            throw new BadInputException("its matrices have more than the limit of " + MAX_ENTRIES
                    + " entries; any length up to 4096 works");
        }
        BitMatrix g = linear.orElseThrow().generator();
        BitMatrix matrix = generator ? g : g.dual();
        return format.endsWith("alist") ? alist(matrix) : matrix.toString();
    }

    /** MacKay's format: sizes, greatest weights, all weights, then the ones by column and by row, counted from 1. */
    private static String alist(BitMatrix matrix) {
        List<BitSet> rows =
                IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
        List<BitSet> columns =
                Stream.generate(BitSet::new).limit(matrix.columns()).toList();
        for (int r = 0; r < rows.size(); r++) {
            int row = r;
            rows.get(r).stream().forEach(c -> columns.get(c).set(row));
        }
        StringBuilder text = new StringBuilder();
        text.append(line(IntStream.of(columns.size(), rows.size())));
        text.append(line(IntStream.of(heaviest(columns), heaviest(rows))));
        text.append(line(columns.stream().mapToInt(BitSet::cardinality)));
        text.append(line(rows.stream().mapToInt(BitSet::cardinality)));
        for (List<BitSet> sets : List.of(columns, rows)) {
            int width = heaviest(sets);
            for (BitSet set : sets) {
                IntStream padding = IntStream.generate(() -> 0).limit(width - set.cardinality());
                text.append(line(IntStream.concat(set.stream().map(index -> index + 1), padding)));
            }
        }
        return text.toString();
    }

    private static int heaviest(List<BitSet> sets) {
        return sets.stream().mapToInt(BitSet::cardinality).max().orElse(0);
    }

    private static String line(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n"));
    }
}
