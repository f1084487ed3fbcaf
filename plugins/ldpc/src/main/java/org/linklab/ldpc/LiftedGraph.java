package org.linklab.ldpc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.lanes.Tables;

/**
 * The mother code of one NR code block (3GPP TS 38.212, 5.3.2): a base graph in which each entry has become a shifted
 * identity of size Z. Its columns are K' information bits, fillers up to K, and then one parity bit for each row.
 */
final class LiftedGraph {
    private static final int CORE_ROWS = 4;
    private static final int MAX_LIFTING = 384;
    private static final int[] SET_BASES = {2, 3, 5, 7, 9, 11, 13, 15};
    private static final int[][] VERSION_STARTS = {{0, 17, 33, 56}, {0, 13, 25, 43}};
    private static final int[][][] ENTRIES = {
        Tables.read(LiftedGraph.class, "nr-ldpc-bg1.csv"), Tables.read(LiftedGraph.class, "nr-ldpc-bg2.csv")
    };

    final int baseGraph;
    final int lifting;

    /** K', and K, which includes the fillers. */
    final int information;

    final int firstParity;
    final int columns;

    /** For each row, its columns in increasing order, without the fillers. */
    private final int[][] rows;

    /** The shift of the one copy of the first parity block that is left in the sum of the core's block rows. */
    private final int coreShift;

    /** Lifts a base graph for blocks of {@code information} bits, cut from a transport block of {@code total}. */
    LiftedGraph(int baseGraph, int total, int information) {
        this.baseGraph = baseGraph;
        this.information = information;
        int kb = baseGraph == 1 ? 22 : total > 640 ? 10 : total > 560 ? 9 : total > 192 ? 8 : 6;
        lifting = IntStream.rangeClosed(2, MAX_LIFTING)
                .filter(z -> kb * z >= information && set(z) >= 0)
                .findFirst()
                .orElseThrow();
        firstParity = (baseGraph == 1 ? 22 : 10) * lifting;
        columns = (baseGraph == 1 ? 68 : 52) * lifting;
        int shiftAt = 2 + set(lifting);
        int[][] entries = ENTRIES[baseGraph - 1];
        rows = new int[columns - firstParity][];
        for (int first = 0; first < rows.length; first += lifting) {
            int blockRow = first / lifting;
            int[][] blocks =
                    Arrays.stream(entries).filter(entry -> entry[0] == blockRow).toArray(int[][]::new);
            for (int r = 0; r < lifting; r++) {
                int row = r;
                rows[first + r] = Arrays.stream(blocks)
                        .mapToInt(entry -> entry[1] * lifting + (row + entry[shiftAt]) % lifting)
                        .filter(column -> !isFiller(column))
                        .sorted()
                        .toArray();
            }
        }
        // Of three shifts two are equal, and cancel.
        coreShift = Arrays.stream(entries)
                .filter(entry -> entry[0] < CORE_ROWS && entry[1] * lifting == firstParity)
                .mapToInt(entry -> entry[shiftAt] % lifting)
                .reduce(0, (a, b) -> a ^ b);
    }

    /** Returns the base graph for a payload and a target rate (7.2.2). */
    static int baseGraphFor(int payload, double rate) {
        return payload <= 292 || (payload <= 3824 && rate <= 0.67) || rate <= 0.25 ? 2 : 1;
    }

    /** Returns the most information bits in a block. */
    static int capacity(int baseGraph) {
        return (baseGraph == 1 ? 22 : 10) * MAX_LIFTING;
    }

    /** Returns the set to which a lifting size belongs, or a negative number. */
    private static int set(int lifting) {
        return Arrays.binarySearch(SET_BASES, Math.max(2, lifting >> Integer.numberOfTrailingZeros(lifting)));
    }

    boolean isFiller(int column) {
        return column >= information && column < firstParity;
    }

    /** Returns whether a column is a parity bit that only its own row checks. */
    boolean isExtension(int column) {
        return column >= firstParity + CORE_ROWS * lifting;
    }

    /** Returns the columns of the row that belongs to a parity column. */
    int[] rowOf(int parityColumn) {
        return rows[parityColumn - firstParity];
    }

    /** Returns the columns that a redundancy version sends, interleaved for symbols of some bits, from a buffer of a limited size (5.4.2). */
    int[] select(int version, int count, int bitsPerSymbol, int limit) {
        int punctured = 2 * lifting;
        int buffer = Math.min(limit, columns - punctured);
        int start = VERSION_STARTS[baseGraph - 1][version] * buffer / (columns - punctured) * lifting;
        int[] selected = IntStream.iterate(start, at -> (at + 1) % buffer)
                .map(at -> at + punctured)
                .filter(column -> !isFiller(column))
                .limit(count)
                .toArray();
        return IntStream.range(0, count)
                .map(at -> selected[at % bitsPerSymbol * (count / bitsPerSymbol) + at / bitsPerSymbol])
                .toArray();
    }

    /** Given the information bits, fills in the core's parity bits and the others below column {@code end}. */
    void encode(long[] word, int end) {
        int core = CORE_ROWS * lifting;
        Arrays.fill(word, firstParity, firstParity + lifting, 0);
        for (int row = 0; row < core; row++) {
            long sum = 0;
            for (int i = 0; rows[row][i] < firstParity; i++) {
                sum ^= word[rows[row][i]];
            }
            word[firstParity + (row + coreShift) % lifting] ^= sum;
        }
        // Each row now gives its last bit. The core's last block row has nothing left to give.
        for (int row = 0; row < core - lifting; row++) {
            solveLast(rows[row], word);
        }
        for (int row = core; row < end - firstParity; row++) {
            solveLast(rows[row], word);
        }
    }

    private static void solveLast(int[] row, long[] word) {
        long sum = 0;
        for (int i = 0; i < row.length - 1; i++) {
            sum ^= word[row[i]];
        }
        word[row[row.length - 1]] = sum;
    }
}
