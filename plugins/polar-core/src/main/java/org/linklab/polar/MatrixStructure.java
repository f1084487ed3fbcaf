package org.linklab.polar;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Code;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** Tells whether a code that is known only by its generator suits a decoder that follows few paths through the tree. */
final class MatrixStructure {
    /** How much more than a polar code of its size a code may need, by {@link ErasureWalk}, for its list to hold. */
    private static final double MOST_LOSS_DB = 1.5;

    /** Up to this K, OSD of order 3 is quick. */
    private static final int FEW_BITS = 128;

    private MatrixStructure() {}

    static Optional<String> doubt(Code code, int paths) {
        boolean polar = code.view(PolarStructure.class).isPresent()
                || code.view(PolarSegments.class).isPresent();
        return code.view(LinearCode.class)
                .filter(linear -> !polar && !suits(linear, paths))
                .map(linear ->
                        "this code has too little polar structure in this order of its bits, so the right path is"
                                + " often lost, and the errors are the decoder's; use the decoder " + better(code)
                                + (Integer.bitCount(code.length()) == 1 && suits(bitReversed(linear), paths)
                                        ? ", or undo the bit reversal of the matrix's columns"
                                        : ""));
    }

    private static boolean suits(LinearCode code, int paths) {
        PolarStructure structure = PolarStructure.of(code).orElseThrow();
        int[] free = structure.constraints().freeInputs();
        // With the longest CRC, only a list that overflows loses a frame. The code's own distance is not at issue.
        ErasureWalk list = new ErasureWalk(structure.matching(), Long.SIZE, paths);
        double needed = list.neededDb(free);
        double excess = needed - list.neededByBestDb(free.length, needed) - MOST_LOSS_DB;
        // A short code may still fail more often by its distance than by its list. The model flatters a poor order.
        return excess <= 0 || needed + excess / 3 <= new ErasureWalk(structure.matching(), 0, 1 << 30).neededDb(free);
    }

    private static String better(Code code) {
        if (!List.of(Code.USUAL_DECODER, "osd", "chase").contains(code.defaultDecoder())) {
            return code.defaultDecoder();
        }
        return code.messageBits() <= FEW_BITS ? "osd:order=3" : "osd:order=2";
    }

    private static LinearCode bitReversed(LinearCode code) {
        BitMatrix generator = code.generator();
        int shift = Integer.numberOfLeadingZeros(code.length()) + 1;
        List<BitSet> rows = IntStream.range(0, generator.rows())
                .mapToObj(row -> generator.row(row).stream()
                        .map(column -> Integer.reverse(column) >>> shift)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        return LinearCode.of(BitMatrix.of(code.length(), rows));
    }
}
