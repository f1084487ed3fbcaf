package org.linklab.rare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Trial;

/**
 * Sequential Monte Carlo over the level of the noise. It starts with lost frames that were counted plainly under
 * amplified noise, and lowers the amplification in small steps. At each step the frames are weighted by how much likelier
 * they have become, the mean weight multiplies the estimate, and they are resampled and shaken by {@link Moves}. The
 * receiver is always told the true noise variance, so the set of lost frames is the same at every step.
 */
final class Walk {
    /** The standard deviation of a step's log-weights. */
    private static final double STEP = 0.5;

    private static final double SEARCH_FACTOR = 1.03;
    private static final double MAX_SCALE = 1e6;
    private static final int LOST_AT_START = 4;

    /** The variance grows with the steps, so the population does too. */
    private static final int STEPS_PER_BLOCK = 7;

    private static final int MIN_BLOCKS = 2;
    private static final int MAX_BLOCKS = 16;
    private static final int MAX_VALUES = 1 << 22;

    /** The start gives up if losses turn out to be this much rarer than one in a block. */
    private static final int PATIENCE = 200;

    private final Trial trial;
    private final RandomSource random;
    private final Draws scratch;
    private final int dimension;
    private Draws[] frames = new Draws[0];
    private Draws[] spare = new Draws[0];

    Walk(Trial trial, RandomSource random) {
        this.trial = trial;
        this.random = random;
        scratch = trial.newDraws();
        dimension = scratch.noise.length / Signal.FRAMES;
    }

    /** Returns the estimate; 0 if no noise at all loses a frame. The effort multiplies the number of moves. */
    double run(int effort) {
        double start = startingScale();
        int steps = (int) Math.ceil(StrictMath.log(start) * Math.sqrt(2.0 * dimension + 4) / STEP);
        int room = MAX_VALUES / (scratch.noise.length + scratch.state.length);
        int size = Math.max(MIN_BLOCKS, Math.min(Math.min(room, MAX_BLOCKS), steps / STEPS_PER_BLOCK));
        double rate = start > MAX_SCALE ? 0 : gather(start, size);
        Moves moves = new Moves(trial::lost, scratch, random, effort);
        double scale = start;
        for (int step = 1; step <= steps && rate > 0; step++) {
            double next = StrictMath.pow(start, 1 - (double) step / steps);
            rate *= resample(scale, next);
            scale = next;
            moves.shake(frames, scale);
        }
        return rate;
    }

    private double startingScale() {
        double scale = 1;
        while (scale <= MAX_SCALE) {
            scratch.draw(random, scale);
            if (Long.bitCount(trial.lost(scratch)) >= LOST_AT_START) {
                break;
            }
            scale *= SEARCH_FACTOR;
        }
        return scale;
    }

    /** Counts until the population is full. With m losses in t frames, (m - 1) / (t - 1) is unbiased. */
    private double gather(double scale, int size) {
        Draws[] found = Stream.generate(trial::newDraws).limit(size).toArray(Draws[]::new);
        int count = 0;
        for (long block = 0; block < (long) PATIENCE * size * Signal.FRAMES; block++) {
            scratch.draw(random, scale);
            for (long left = trial.lost(scratch); left != 0; left &= left - 1) {
                int frame = Long.numberOfTrailingZeros(left);
                found[count / Signal.FRAMES].copyFrame(count % Signal.FRAMES, scratch, frame);
                if (++count == size * Signal.FRAMES) {
                    frames = found;
                    spare = Stream.generate(trial::newDraws).limit(size).toArray(Draws[]::new);
                    return (count - 1.0) / (double) (block * Signal.FRAMES + frame);
                }
            }
        }
        return 0;
    }

    /** Resamples systematically for a lower scale, and returns the mean weight. */
    private double resample(double scale, double next) {
        int count = frames.length * Signal.FRAMES;
        double[] weights = new double[count];
        double constant = dimension * StrictMath.log(scale / next);
        double slope = (1 / (next * next) - 1 / (scale * scale)) / 2;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            weights[i] = StrictMath.exp(constant - slope * frames[i / Signal.FRAMES].energy(i % Signal.FRAMES));
            sum += weights[i];
        }
        double offset = random.nextDouble();
        double passed = weights[0];
        for (int i = 0, source = 0; i < count; i++) {
            while (source < count - 1 && passed < (i + offset) * sum / count) {
                passed += weights[++source];
            }
            spare[i / Signal.FRAMES].copyFrame(
                    i % Signal.FRAMES, frames[source / Signal.FRAMES], source % Signal.FRAMES);
        }
        Draws[] old = frames;
        frames = spare;
        spare = old;
        return sum / count;
    }

    /** Returns the population at the end: a sample of the errors on the true channel. */
    List<Trial.Loss> losses() {

        return Arrays.stream(frames)
                .flatMap(block -> trial.losses(block).stream())
                .flatMap(Optional::stream)
                .toList();
    }
}
