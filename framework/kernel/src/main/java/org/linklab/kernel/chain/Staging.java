package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;

/** The stages of a link, with the buffers between them. Stages that keep the length share theirs. */
final class Staging {
    private final Activity activity;
    private final Stage[] stages;
    private final String[] titles;
    private final @Nullable Resizes[] resizers;

    /** Entry i lies before stage i, and the last entry after all of them. */
    private final Bits[] bits;

    private final Samples[] llrs;
    private final List<Samples> priors = new ArrayList<>();

    Staging(Parts parts, LinkPlan plan, Activity activity) {
        this.activity = activity;
        stages = plan.stages().toArray(Stage[]::new);
        titles = parts.stages().stream().map(Component::title).toArray(String[]::new);
        resizers = new Resizes[stages.length];
        bits = new Bits[stages.length + 1];
        llrs = new Samples[stages.length + 1];
        for (int i = 0; i <= stages.length; i++) {
            boolean shared = i > 0 && resizers[i - 1] == null;
            bits[i] = shared ? bits[i - 1] : new Bits(plan.lengths().get(i));
            llrs[i] = shared
                    ? llrs[i - 1]
                    : new Samples(SignalKind.LLR, plan.lengths().get(i));
            if (i < stages.length) {
                resizers[i] = stages[i].ability(Resizes.class).orElse(null);
            }
        }
    }

    /** Returns the bits for the modulator. */
    Bits send(Bits codewords) {
        System.arraycopy(codewords.words(), 0, bits[0].words(), 0, bits[0].length());
        for (int i = 0; i < stages.length; i++) {
            activity.enter(Step.MODULATE, titles[i]);
            Resizes resizer = resizers[i];
            if (resizer == null) {
                stages[i].send(bits[i]);
            } else {
                resizer.send(bits[i], bits[i + 1]);
            }
        }
        return bits[stages.length];
    }

    /** Returns the block that is to get the LLRs of the bits that were sent. */
    Samples sentLlrs() {
        return llrs[stages.length];
    }

    /** Returns the codeword's LLRs, from {@link #sentLlrs}. */
    Samples receive() {
        for (int i = stages.length - 1; i >= 0; i--) {
            activity.enter(Step.DEMAP, titles[i]);
            Resizes resizer = resizers[i];
            if (resizer == null) {
                stages[i].receive(llrs[i]);
            } else {
                resizer.receive(llrs[i + 1], llrs[i]);
            }
            activity.requireNumbers(llrs[i]);
        }
        return llrs[0];
    }

    /** Returns the priors of the bits that were sent, from those of the codeword. */
    Samples forward(Samples ofCodewords) {
        Samples current = ofCodewords;
        for (int i = 0; i < stages.length; i++) {
            if (i == priors.size()) {
                priors.add(new Samples(SignalKind.LLR, llrs[i + 1].length()));
            }
            activity.enter(Step.DEMAP, titles[i]);
            stages[i].ability(ForwardsPriors.class).orElseThrow().forward(current, priors.get(i));
            current = priors.get(i);
            activity.requireNumbers(current);
        }
        return current;
    }
}
