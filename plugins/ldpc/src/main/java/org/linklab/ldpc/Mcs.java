package org.linklab.ldpc;

import java.util.Arrays;
import java.util.List;
import org.linklab.api.BadInputException;

/**
 * A modulation and coding scheme of 3GPP TS 38.214, 5.1.3.
 *
 * @param rate the target rate, a multiple of 1/2048
 */
record Mcs(int bitsPerSymbol, double rate) {
    private static final List<List<List<Mcs>>> TABLES = List.of(
            List.of(
                    run(2, 120, 157, 193, 251, 308, 379, 449, 526, 602, 679),
                    run(4, 340, 378, 434, 490, 553, 616, 658),
                    run(6, 438, 466, 517, 567, 616, 666, 719, 772, 822, 873, 910, 948)),
            List.of(
                    run(2, 120, 193, 308, 449, 602),
                    run(4, 378, 434, 490, 553, 616, 658),
                    run(6, 466, 517, 567, 616, 666, 719, 772, 822, 873),
                    run(8, 682.5, 711, 754, 797, 841, 885, 916.5, 948)),
            List.of(
                    run(2, 30, 40, 50, 64, 78, 99, 120, 157, 193, 251, 308, 379, 449, 526, 602),
                    run(4, 340, 378, 434, 490, 553, 616),
                    run(6, 438, 466, 517, 567, 616, 666, 719, 772)));

    private static final int[] SMALL_SIZES = {
        24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192, 208, 224,
        240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576, 608, 640, 672, 704,
        736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352, 1416, 1480, 1544,
        1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536, 2600, 2664, 2728, 2792,
        2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824
    };

    private static List<Mcs> run(int bitsPerSymbol, double... ratesIn1024) {
        return Arrays.stream(ratesIn1024)
                .mapToObj(rate -> new Mcs(bitsPerSymbol, rate / 1024))
                .toList();
    }

    static Mcs of(int table, int index) {
        List<Mcs> all = TABLES.get(table - 1).stream().flatMap(List::stream).toList();
        if (index >= all.size()) {
            throw new BadInputException("mcs=" + index + " of table " + table
                    + " is reserved for retransmissions, and has no rate; the last with one is mcs="
                    + (all.size() - 1));
        }
        return all.get(index);
    }

    /** Returns the transport block size (5.1.3.2) for some resource elements, counted over all layers and scaled. Doubles are exact here. */
    int transportBlockSize(double elements) {
        double bits = elements * rate * bitsPerSymbol;
        if (bits <= SMALL_SIZES[SMALL_SIZES.length - 1]) {
            int step = 1 << Math.max(3, Math.getExponent(bits) - 6);
            return Arrays.stream(SMALL_SIZES)
                    .filter(size -> size >= (int) bits / step * step)
                    .findFirst()
                    .orElseThrow();
        }
        int step = 1 << (Math.getExponent(bits - 24) - 5);
        int total = Math.max(3840, step * (int) Math.round((bits - 24) / step)) + 24;
        int blocks = rate <= 0.25 ? (total - 1) / 3816 + 1 : total - 24 > 8424 ? (total - 1) / 8424 + 1 : 1;
        return 8 * blocks * ((total - 1) / (8 * blocks) + 1) - 24;
    }

    /** Returns the modulator, as users write it. */
    String modulator() {
        return bitsPerSymbol == 2 ? "qpsk" : "qam:order=" + (1 << bitsPerSymbol);
    }
}
