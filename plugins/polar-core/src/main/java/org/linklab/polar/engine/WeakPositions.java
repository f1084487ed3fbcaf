package org.linklab.polar.engine;

import java.util.Arrays;
import org.linklab.api.Signal;
import org.linklab.polar.PolarTransform;

/**
 * The positions at which rounding blurs or wipes out an LLR, and whether the code can do without them. If SC could
 * decide every free input with those positions erased, then each decision rests on an LLR of many steps: rounding is a
 * small noise, and cannot spoil a frame whose signs are right. If not, the weak LLRs decide, and need floating point.
 */
final class WeakPositions {
    private static final int[] LEFT_HALVES = {0x55555555, 0x33333333, 0x0F0F0F0F, 0x00FF00FF, 0x0000FFFF};

    /** Row r of frame f is bit r mod 32 of entry {@code (r / 32) * FRAMES + f}. */
    final int[] words;

    private final int length;
    private final int[] free;
    private final int[] erased;

    /** It takes as many erasures as the weight of an input's row to leave that input open. */
    private final int fewestThatMatter;

    WeakPositions(Constraints code) {
        length = code.length;
        words = new int[((length + code.extraBits + 31) >>> 5) * Signal.FRAMES];
        free = new int[code.words()];
        erased = new int[code.words()];
        int[] inputs = code.freeInputs();
        Arrays.stream(inputs).forEach(input -> free[input >>> 5] |= 1 << input);
        fewestThatMatter =
                Arrays.stream(inputs).map(PolarTransform::rowWeight).min().orElse(length);
    }

    boolean contains(int row, int frame) {
        return ((words[(row >>> 5) * Signal.FRAMES + frame] >>> row) & 1) != 0;
    }

    /** Returns the frames in which erasing the weak positions leaves a free input open. */
    long undecidable() {
        long frames = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            int count = 0;
            for (int w = 0; w < erased.length; w++) {
                erased[w] = words[w * Signal.FRAMES + frame];
                count += Integer.bitCount(erased[w]);
            }
            frames |= count >= fewestThatMatter && leavesAnInputOpen() ? 1L << frame : 0;
        }
        return frames;
    }

    /** A left child is erased if either parent is, and a right child if both are. */
    private boolean leavesAnInputOpen() {
        for (int span = erased.length / 2; span > 0; span /= 2) {
            for (int pair = 0; pair < erased.length / 2; pair++) {
                int low = pair + (pair & -span);
                int both = erased[low] & erased[low + span];
                erased[low] |= erased[low + span];
                erased[low + span] = both;
            }
        }
        int open = 0;
        for (int w = 0; w < erased.length; w++) {
            int word = erased[w];
            for (int level = Math.min(Tree.WORD_LEVEL, Integer.numberOfTrailingZeros(length)) - 1;
                    level >= 0;
                    level--) {
                int a = word & LEFT_HALVES[level];
                int b = (word >>> (1 << level)) & LEFT_HALVES[level];
                word = a | b | ((a & b) << (1 << level));
            }
            open |= word & free[w];
        }
        return open != 0;
    }
}
