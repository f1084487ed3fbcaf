package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linklab.api.Feedback;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/**
 * Feedback under HARQ. Each round so far is demapped again from its own samples. Its prior is what the decoder and all the
 * other copies of a bit say, and the decoder gets the sum over the rounds.
 */
final class HarqLoop implements Feedback {
    /** Far past any doubt, and small enough for a sum of such LLRs to keep its small terms. */
    private static final float CERTAIN = 1e4f;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Round(Link link, int[] positions, Samples firstPass, Samples latest, Samples priors) {}

    private final List<Round> rounds = new ArrayList<>();
    private final Samples sum;
    private int sent;

    HarqLoop(int length) {
        sum = new Samples(SignalKind.LLR, length);
    }

    /** Starts the passes after a round, from the LLRs that each round had without priors. The link keeps those. */
    void begin(int round, Link link, int[] positions, Samples firstPass) {
        if (round == rounds.size()) {
            rounds.add(new Round(
                    link, positions, firstPass, new Samples(firstPass.shape()), new Samples(firstPass.shape())));
        }
        sent = round + 1;
        Arrays.fill(sum.values(), 0);
        for (Round each : rounds.subList(0, sent)) {
            Arrays.fill(each.latest.values(), 0);
            replace(each, each.firstPass);
        }
    }

    @Override
    public Samples refine(Samples extrinsic, long frames) {
        for (Round round : rounds.subList(0, sent)) {
            float[] priors = round.priors.values();
            for (int i = 0; i < priors.length; i++) {
                int at = place(round, i);
                priors[i] = extrinsic.values()[at]
                        + (sum.values()[at] - round.latest.values()[i]);
            }
            replace(round, round.link.refine(round.priors, frames));
        }
        return sum;
    }

    private void replace(Round round, Samples llrs) {
        float[] latest = round.latest.values();
        for (int i = 0; i < latest.length; i++) {
            float fresh = Math.max(-CERTAIN, Math.min(CERTAIN, llrs.values()[i]));
            sum.values()[place(round, i)] += fresh - latest[i];
            latest[i] = fresh;
        }
    }

    private static int place(Round round, int index) {
        return round.positions[index / Signal.FRAMES] * Signal.FRAMES + index % Signal.FRAMES;
    }
}
