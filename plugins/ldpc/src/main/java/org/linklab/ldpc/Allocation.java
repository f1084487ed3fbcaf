package org.linklab.ldpc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/**
 * The resources that a scheduler gives a transport block, with its scheme.
 *
 * @param dmrs the elements of a resource block that carry DM-RS or are left empty beside it
 * @param overhead further elements of a resource block, which only the size of the transport block leaves out
 */
record Allocation(Mcs mcs, int blocks, int symbols, int dmrs, int overhead, int layers, double scaling) {
    private static final int SUBCARRIERS = 12;
    private static final int MOST_COUNTED = 156;

    Allocation {
        if (dmrs + overhead >= SUBCARRIERS * symbols) {
            throw new BadInputException("dmrs and overhead take all " + SUBCARRIERS * symbols
                    + " elements of a resource block; lower them, or write symbols="
                    + ((dmrs + overhead) / SUBCARRIERS + 1));
        }
    }

    int payload() {
        return mcs.transportBlockSize(
                Math.min(MOST_COUNTED, SUBCARRIERS * symbols - dmrs - overhead) * blocks * layers * scaling);
    }

    int sent() {
        return (SUBCARRIERS * symbols - dmrs) * blocks * layers * mcs.bitsPerSymbol();
    }

    /** Returns the values that give a modulator with a grid these very resources, as far as its patterns allow. */
    Map<String, String> grid() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("mapper", "(" + mcs.modulator() + ")");
        values.put("symbols", Integer.toString(symbols));
        values.put("layers", Integer.toString(layers));
        boolean whole = dmrs % SUBCARRIERS == 0;
        int count = dmrs / (whole ? SUBCARRIERS : SUBCARRIERS / 2);
        if (count > 0 && count <= symbols && (whole || (dmrs % (SUBCARRIERS / 2) == 0 && layers == 1))) {
            int first = Math.min(2, (symbols - count) / 2);
            double gap = Math.max(1, (Math.min(11, symbols - 3) - first) / Math.max(1.0, count - 1));
            values.put("pilots", whole ? "comb2-empty" : "comb2-data");
            values.put(
                    "pilot-symbols",
                    IntStream.range(0, count)
                            .mapToObj(i -> Long.toString(first + Math.round(i * gap)))
                            .collect(Collectors.joining("+")));
        }
        return values;
    }
}
