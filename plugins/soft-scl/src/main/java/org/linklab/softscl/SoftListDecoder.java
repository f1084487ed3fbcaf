package org.linklab.softscl;

import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.api.ListOutput;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarStructure;

/**
 * SCL with the exact metric, whose soft output comes from a {@link Posterior}. With a CRC, most paths of a list fail it,
 * and the estimate of what lies outside is too low. The soft output then comes from a second, longer list.
 */
final class SoftListDecoder extends FrameDecoder implements Confidence, SoftOutput, ListOutput {
    private static final int LONGER = 4;

    private final double reject;
    private final long updatesPerFrame;
    private final Counter updates = newCounter(Counter.UPDATES);
    private final float[][] frames;

    /** The metric of each frame's decision; NaN if no path passed the checks. */
    private final double[] metrics = new double[Signal.FRAMES];

    private final OneFrame decider;
    private final OneFrame judge;

    SoftListDecoder(PolarStructure code, int size, double reject) {
        this.reject = reject;
        frames = new float[Signal.FRAMES][code.sent()];
        decider = new OneFrame(new Posterior(code, size));
        int judged = code.check().bits() == 0 ? size : Math.min(ListOptions.MAX_SIZE, LONGER * size);
        judge = judged == size ? decider : new OneFrame(new Posterior(code, judged));
        updatesPerFrame = code.listUpdates(size) + (judged == size ? 0 : code.listUpdates(judged));
    }

    @Override
    protected boolean decodeFrame(float[] llrs, byte[] message) {
        int frame = frameUnderWay();
        System.arraycopy(llrs, 0, frames[frame], 0, llrs.length);
        decider.held = -1;
        judge.held = -1;
        Posterior posterior = decider.of(frame);
        posterior.message(0, message);
        metrics[frame] = posterior.candidates() == 0 ? Double.NaN : posterior.metric(0);
        count(updates, updatesPerFrame);
        return posterior.candidates() > 0 && (reject >= 1 || chanceOfError(frame) <= reject);
    }

    private double chanceOfError(int frame) {
        return Double.isNaN(metrics[frame]) ? 1 : judge.of(frame).chanceAgainst(metrics[frame]);
    }

    @Override
    public double confidence(int frame) {
        return 1 - chanceOfError(frame);
    }

    @Override
    public void messageLlrs(int frame, float[] llrs) {
        judge.of(frame).messageLlrs(llrs);
    }

    @Override
    public void codeLlrs(int frame, float[] llrs) {
        judge.of(frame).codeLlrs(frames[frame], llrs);
    }

    @Override
    public int candidates(int frame) {
        return decider.of(frame).candidates();
    }

    @Override
    public void candidate(int frame, int rank, byte[] message) {
        decider.of(frame).message(rank, message);
    }

    @Override
    public double metric(int frame, int rank) {
        return decider.of(frame).metric(rank);
    }

    /** A list holds one frame, so another that is asked for runs again. */
    private final class OneFrame {
        private final Posterior posterior;
        private int held = -1;

        OneFrame(Posterior posterior) {
            this.posterior = posterior;
        }

        Posterior of(int frame) {
            if (frame != held) {
                posterior.run(frames[frame]);
                held = frame;
            }
            return posterior;
        }
    }
}
