package org.linklab.composite;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Feedback;
import org.linklab.api.Iterative;
import org.linklab.api.ListOutput;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;

/** Decodes, gives the demapper what the code added to each LLR, and decodes the demapper's new LLRs. */
final class IterativeDecoder implements Decoder, Iterative {
    /** The most that the demapper is told of a bit. */
    private static final float SURE = 100;

    /** Decoders clip LLRs somewhere above this, so a smaller posterior there is no evidence against the bit. */
    private static final float SATURATED = 20;

    private final Decoder inner;
    private final SoftOutput soft;
    private final int passes;
    private final CounterSums counters;
    private final Samples extrinsic;
    private final float[] posterior;
    private @Nullable Feedback feedback;

    IterativeDecoder(Code code, Decoder inner, SoftOutput soft, int passes) {
        this.inner = inner;
        this.soft = soft;
        this.passes = passes;
        counters = new CounterSums(inner);
        extrinsic = new Samples(SignalKind.LLR, code.length());
        posterior = new float[code.length()];
    }

    @Override
    public void connect(Feedback demapper) {
        feedback = demapper;
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        Samples llrs = received;
        for (int pass = 1; ; pass++) {
            decisions.setFailures(0);
            inner.decode(llrs, frames, decisions);
            counters.add(inner, frames);
            if (pass == passes || feedback == null) {
                return;
            }
            for (long left = frames; left != 0; left &= left - 1) {
                keepExtrinsic(llrs, Long.numberOfTrailingZeros(left));
            }
            llrs = feedback.refine(extrinsic, frames);
        }
    }

    private void keepExtrinsic(Samples llrs, int frame) {
        soft.codeLlrs(frame, posterior);
        for (int i = 0; i < posterior.length; i++) {
            float given = llrs.get(frame, i);
            float added = posterior[i] - given;
            boolean clipped = Math.abs(given) > SATURATED && given * posterior[i] > 0 && given * added < 0;
            extrinsic.set(frame, i, clipped || Float.isNaN(added) ? 0 : Math.max(-SURE, Math.min(SURE, added)));
        }
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        if (type == NamedCounters.class) {
            return Optional.of(type.cast(counters));
        }
        return type == SoftOutput.class || type == Confidence.class || type == ListOutput.class
                ? inner.ability(type)
                : Decoder.super.ability(type);
    }

    @Override
    public void close() {
        inner.close();
    }
}
