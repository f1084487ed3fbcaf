package org.linklab.kernel.chain;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The counts of a stretch of frames. Those of adjacent stretches add.
 *
 * @param blockErrors frames with a wrong message, or that the decoder gave up on
 * @param bitErrors wrong message bits
 * @param detectedErrors the block errors that the decoder reported itself
 * @param mlErrors the block errors in which the decoder's word was likelier than the sent one: a lower bound on ML
 * @param errorsAfterRound with HARQ, the block errors left after each round; else empty
 * @param channelUses with HARQ, the symbols sent in all rounds; else 0
 * @param work the steps of a decoder that counts them; else 0
 * @param framesByWork entry b counts the frames that took more than 2^(b-1) steps and at most 2^b; else empty
 */
public record Tally(
        long frames,
        long blockErrors,
        long bitErrors,
        long detectedErrors,
        long mlErrors,
        List<Long> errorsAfterRound,
        long channelUses,
        long work,
        List<Long> framesByWork)
        implements Serializable {
    public static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, List.of(), 0, 0, List.of());

    public Tally {
        errorsAfterRound = List.copyOf(errorsAfterRound);
        framesByWork = List.copyOf(framesByWork);
    }

    public Tally plus(Tally other) {
        return new Tally(
                frames + other.frames,
                blockErrors + other.blockErrors,
                bitErrors + other.bitErrors,
                detectedErrors + other.detectedErrors,
                mlErrors + other.mlErrors,
                sum(errorsAfterRound, other.errorsAfterRound),
                channelUses + other.channelUses,
                work + other.work,
                sum(framesByWork, other.framesByWork));
    }

    private static List<Long> sum(List<Long> a, List<Long> b) {
        return IntStream.range(0, Math.max(a.size(), b.size()))
                .mapToObj(i -> (i < a.size() ? a.get(i) : 0) + (i < b.size() ? b.get(i) : 0))
                .toList();
    }

    public long undetectedErrors() {
        return blockErrors - detectedErrors;
    }

    /** Returns the block error rate, or 0 before the first frame. */
    public double bler() {
        return frames == 0 ? 0 : (double) blockErrors / frames;
    }

    /** Returns the least power of two that the work of the given share of frames does not exceed. */
    public long workQuantile(double share) {
        long seen = 0;
        for (int b = 0; b < framesByWork.size(); b++) {
            seen += framesByWork.get(b);
            if (seen >= share * frames) {
                return 1L << b;
            }
        }
        return 0;
    }
}
