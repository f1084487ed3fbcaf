package org.linklab.kernel.chain;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * @param counters what the decoder counts, by name, in the decoder's order
 * @param useMoments with HARQ, how the channel uses spread over the frames
 */
public record Tally(
        long frames,
        long blockErrors,
        long bitErrors,
        long detectedErrors,
        long mlErrors,
        List<Long> errorsAfterRound,
        long channelUses,
        Map<String, CounterTally> counters,
        UseMoments useMoments)
        implements Serializable {
    public static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, List.of(), 0, Map.of());

    public Tally {
        errorsAfterRound = List.copyOf(errorsAfterRound);
        counters = Collections.unmodifiableMap(new LinkedHashMap<>(counters));
    }

    /** Makes counts that say nothing of how the channel uses spread. */
    public Tally(
            long frames,
            long blockErrors,
            long bitErrors,
            long detectedErrors,
            long mlErrors,
            List<Long> errorsAfterRound,
            long channelUses,
            Map<String, CounterTally> counters) {
        this(
                frames,
                blockErrors,
                bitErrors,
                detectedErrors,
                mlErrors,
                errorsAfterRound,
                channelUses,
                counters,
                UseMoments.NONE);
    }

    public Tally plus(Tally other) {
        Map<String, CounterTally> sums = new LinkedHashMap<>(counters);
        other.counters.forEach((name, counter) -> sums.merge(name, counter, CounterTally::plus));
        return new Tally(
                frames + other.frames,
                blockErrors + other.blockErrors,
                bitErrors + other.bitErrors,
                detectedErrors + other.detectedErrors,
                mlErrors + other.mlErrors,
                sum(errorsAfterRound, other.errorsAfterRound),
                channelUses + other.channelUses,
                sums,
                frames == 0 ? other.useMoments : other.frames == 0 ? useMoments : useMoments.plus(other.useMoments));
    }

    static List<Long> sum(List<Long> a, List<Long> b) {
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
}
