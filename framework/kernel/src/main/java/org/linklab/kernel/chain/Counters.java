package org.linklab.kernel.chain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.linklab.api.Counter;

/** A {@link Tally} in the making. */
final class Counters {
    long frames;
    long blockErrors;
    long bitErrors;
    long detectedErrors;
    long mlErrors;
    private long channelUses;
    private long squaredUses;
    private long usesOfErrors;
    private long[] errorsAfterRound = new long[0];
    private final Map<String, Named> named = new LinkedHashMap<>();

    void addRound(int round, int errors, long uses) {
        if (round >= errorsAfterRound.length) {
            errorsAfterRound = Arrays.copyOf(errorsAfterRound, round + 1);
        }
        errorsAfterRound[round] += errors;
        channelUses += uses;
    }

    /** Adds some frames that each took so many channel uses in all, and of which some are errors. */
    void addUses(long uses, int frames, int errors) {
        squaredUses += frames * uses * uses;
        usesOfErrors += errors * uses;
    }

    /** Adds the counts of some frames of a block. */
    void add(Counter counter, long frames) {
        Named sums = named.computeIfAbsent(counter.name(), name -> new Named());
        for (long left = frames; left != 0; left &= left - 1) {
            long count = counter.get(Long.numberOfTrailingZeros(left));
            sums.sum += count;
            sums.max = Math.max(sums.max, count);
            sums.framesByOctave[octave(count)]++;
        }
    }

    /** Adds the measurements of some frames of a block. */
    void addMeasurement(String name, double[] values, long frames) {
        Named sums = named.computeIfAbsent(name, key -> new Named());
        if (sums.fractionBits == 0) {
            sums.fractionBits = Probes.FRACTION_BITS;
            sums.max = Long.MIN_VALUE;
        }
        for (long left = frames; left != 0; left &= left - 1) {
            long steps = Math.round(Math.scalb(values[Long.numberOfTrailingZeros(left)], Probes.FRACTION_BITS));
            sums.sum = Math.addExact(sums.sum, steps);
            sums.max = Math.max(sums.max, steps);
            sums.framesByOctave[0]++;
        }
    }

    private static int octave(long count) {
        return count <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(count - 1);
    }

    Tally tally() {
        Map<String, CounterTally> counters = new LinkedHashMap<>();
        named.forEach((name, sums) -> counters.put(
                name,
                new CounterTally(
                        sums.sum,
                        sums.max,
                        Arrays.stream(sums.framesByOctave, 0, sums.fractionBits > 0 ? 1 : octave(sums.max) + 1)
                                .boxed()
                                .toList(),
                        sums.fractionBits)));
        return new Tally(
                frames,
                blockErrors,
                bitErrors,
                detectedErrors,
                mlErrors,
                Arrays.stream(errorsAfterRound).boxed().toList(),
                channelUses,
                counters,
                new UseMoments(squaredUses, usesOfErrors));
    }

    private static final class Named {
        final long[] framesByOctave = new long[Long.SIZE];
        long sum;
        long max;
        int fractionBits;
    }
}
