package org.linklab.rare;

import java.util.function.ObjDoubleConsumer;
import java.util.function.ToLongFunction;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Draws;

/**
 * Markov moves of lost frames. Each proposal keeps the normal law of the values, and is taken if the frame is still
 * lost. So the frames stay a sample of all lost frames, and forget where they were copied from.
 */
final class Moves {
    /** Of each kind of move, for an effort of 1. */
    private static final int SWEEPS = 6;

    /** The greatest change of a frame's log-radius, in standard deviations of that under the normal law. */
    private static final double RADIAL_STEP = 2.6;

    private static final double WANTED_ACCEPTANCE = 0.3;

    private final ToLongFunction<Draws> lost;
    private final Draws proposal;
    private final RandomSource random;
    private final int sweeps;
    private double noiseStep = 0.4;
    private double redrawn = 0.15;
    private double stateStep = 0.2;
    private double stretch = 0.2;

    Moves(ToLongFunction<Draws> lost, Draws scratch, RandomSource random, int effort) {
        sweeps = SWEEPS * effort;
        this.lost = lost;
        this.proposal = scratch;
        this.random = random;
    }

    void shake(Draws[] frames, double scale) {
        sweeps(frames, sweeps / 2, RADIAL_STEP, (from, step) -> resize(from, step, scale));
        noiseStep = sweeps(frames, sweeps, noiseStep, (from, step) -> jolt(from.noise, proposal.noise, step, scale));
        if (proposal.state.length > 0) {
            stretch = sweeps(frames, sweeps, stretch, (from, step) -> stretch(from.state, proposal.state, step));
            stateStep = sweeps(frames, sweeps, stateStep, (from, step) -> jolt(from.state, proposal.state, step, 1));
        }
        redrawn = sweeps(frames, sweeps, redrawn, (from, step) -> redraw(from.noise, proposal.noise, step, scale));
    }

    /** Tries one kind of move on every frame some times, and returns the size of step to use next. */
    private double sweeps(Draws[] frames, int count, double step, ObjDoubleConsumer<Draws> propose) {
        long taken = 0;
        for (Draws block : frames) {
            System.arraycopy(block.bits, 0, proposal.bits, 0, block.bits.length);
            for (int sweep = 0; sweep < count; sweep++) {
                System.arraycopy(block.noise, 0, proposal.noise, 0, block.noise.length);
                System.arraycopy(block.state, 0, proposal.state, 0, block.state.length);
                propose.accept(block, step);
                for (long left = lost.applyAsLong(proposal); left != 0; left &= left - 1, taken++) {
                    int frame = Long.numberOfTrailingZeros(left);
                    Draws.copyFrame(block.noise, frame, proposal.noise, frame);
                    Draws.copyFrame(block.state, frame, proposal.state, frame);
                }
            }
        }
        double acceptance = (double) taken / (count * frames.length * Signal.FRAMES);
        return Math.min(0.9, step * StrictMath.exp(acceptance - WANTED_ACCEPTANCE));
    }

    /**
     * Multiplies all the noise of a frame by one factor, under Metropolis' rule. A frame's weight depends on its energy
     * alone, and no other move changes that as much for as small a step.
     */
    private void resize(Draws from, double step, double scale) {
        int dimension = from.noise.length / Signal.FRAMES;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double logFactor = step * (2 * random.nextDouble() - 1) / Math.sqrt(2.0 * dimension);
            double factor = StrictMath.exp(logFactor);
            double added = from.energy(frame) * (factor * factor - 1) / (2 * scale * scale);
            if (random.nextDouble() < StrictMath.exp(dimension * logFactor - added)) {
                for (int i = frame; i < from.noise.length; i += Signal.FRAMES) {
                    proposal.noise[i] = (float) (factor * from.noise[i]);
                }
            }
        }
    }

    /** z becomes sqrt(1 - b^2) z + b s g, for fresh normal values g. */
    private void jolt(float[] from, float[] to, double step, double scale) {
        random.fillGaussian(to);
        float keep = (float) Math.sqrt(1 - step * step);
        float add = (float) (step * scale);
        for (int i = 0; i < to.length; i++) {
            to[i] = keep * from[i] + add * to[i];
        }
    }

    /**
     * Draws a share of the values afresh. Where a few values cause the loss and lie at its edge, as with hard decisions,
     * only tiny jolts are taken, and the other values would hardly move without this.
     */
    private void redraw(float[] from, float[] to, double share, double scale) {
        random.fillGaussian(to);
        for (int row = 0; row < to.length; row += Signal.FRAMES) {
            boolean fresh = random.nextDouble() < share;
            for (int i = row; i < row + Signal.FRAMES; i++) {
                to[i] = fresh ? (float) scale * to[i] : from[i];
            }
        }
    }

    /** Multiplies each value by a factor of its own, under Metropolis' rule. This reaches into deep fades. */
    private void stretch(float[] from, float[] to, double step) {
        for (int i = 0; i < to.length; i++) {
            double a = step * (2 * random.nextDouble() - 1);
            double factor = (1 + a) / (1 - a);
            double odds = factor * StrictMath.exp((double) from[i] * from[i] * (1 - factor * factor) / 2);
            to[i] = random.nextDouble() < odds ? (float) (factor * from[i]) : from[i];
        }
    }
}
