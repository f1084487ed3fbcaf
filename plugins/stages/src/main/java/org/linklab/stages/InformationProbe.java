package org.linklab.stages;

import java.util.List;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Observation;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;
import org.linklab.lanes.LogSum;

/**
 * Measures the mutual information between a bit and its LLR L, as 1 - log2(1 + exp(-x L)) with x = +1 or -1 the bit's sign.
 * That holds for LLRs of their true size. In a loop it sees those of the last pass.
 */
final class InformationProbe implements Stage, Probe, ForwardsPriors {
    /** A wrong LLR costs its size, and one that claims certainty would else cost infinitely much. */
    private static final double WORST = 1e4;

    private final Bits bits;
    private final Samples llrs;

    InformationProbe(int length) {
        bits = new Bits(length);
        llrs = new Samples(SignalKind.LLR, length);
    }

    @Override
    public void send(Bits sent) {
        System.arraycopy(sent.words(), 0, bits.words(), 0, bits.length());
    }

    @Override
    public void receive(Samples received) {
        llrs.copyFrom(received);
    }

    @Override
    public void forward(Samples priors, Samples forwarded) {
        forwarded.copyFrom(priors);
    }

    @Override
    public List<String> measurements() {
        return List.of("information");
    }

    @Override
    public void measure(Observation block, long frames, double[][] values) {
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            double nats = 0;
            for (int i = 0; i < bits.length(); i++) {
                double against = bits.get(frame, i) == 0 ? -llrs.get(frame, i) : llrs.get(frame, i);
                nats += LogSum.of(0, Math.min(against, WORST), true);
            }
            values[0][frame] = 1 - nats / (StrictMath.log(2) * bits.length());
        }
    }
}
