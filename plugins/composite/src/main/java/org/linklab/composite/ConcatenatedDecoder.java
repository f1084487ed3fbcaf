package org.linklab.composite;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.ListOutput;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.LinearCode;

/**
 * Decodes the inner blocks, and then the outer code. If the inner decoder has a list, its best candidate that is an
 * outer codeword settles the frame. The other frames go to the outer decoder, as LLRs or as hard decisions.
 */
final class ConcatenatedDecoder implements Decoder, NamedCounters {
    /** The LLR of a bit that is wrong once in 50. A block that its decoder gave up on is trusted less. */
    private static final float HARD = 4;

    private static final float HARD_AFTER_FAILURE = 1;

    private final ConcatenatedCode code;
    private final Decoder outer;
    private final Decoder inner;
    private final Optional<OuterSieve> sieve;
    private final Optional<SoftOutput> soft;
    private final CounterSums counters;
    private final Samples block;
    private final Decisions innerDecisions;
    private final Samples between;
    private final Decisions outerDecisions;
    private final float[] llrs;

    ConcatenatedDecoder(
            ConcatenatedCode code, Decoder outer, Decoder inner, Optional<ListOutput> list, Optional<SoftOutput> soft) {
        this.code = code;
        this.outer = outer;
        this.inner = inner;
        this.soft = soft;
        sieve = list.map(
                candidates -> new OuterSieve(code.outer().view(LinearCode.class).orElseThrow(), candidates));
        counters = new CounterSums(inner, outer);
        block = new Samples(SignalKind.LLR, code.inner().length());
        innerDecisions = new Decisions(code.inner().messageBits());
        between = new Samples(SignalKind.LLR, code.outer().length());
        outerDecisions = new Decisions(code.messageBits());
        llrs = new float[code.inner().messageBits()];
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        long open = frames;
        for (int b = 0; b < code.blocks(); b++) {
            System.arraycopy(received.values(), b * block.values().length, block.values(), 0, block.values().length);
            innerDecisions.setFailures(0);
            inner.decode(block, frames, innerDecisions);
            counters.add(inner, frames);
            if (sieve.isPresent()) {
                open = sieve.get().settle(innerDecisions, frames, decisions.messages());
            }
            for (long left = open; left != 0; left &= left - 1) {
                handOver(Long.numberOfTrailingZeros(left), b * llrs.length);
            }
        }
        if (open != 0) {
            outerDecisions.setFailures(0);
            outer.decode(between, open, outerDecisions);
            counters.add(outer, open);
            decisions.take(outerDecisions, open);
        }
    }

    private void handOver(int frame, int first) {
        if (soft.isPresent()) {
            soft.get().messageLlrs(frame, llrs);
        }
        float size = innerDecisions.failed(frame) ? HARD_AFTER_FAILURE : HARD;
        for (int i = 0; i < llrs.length; i++) {
            between.set(
                    frame,
                    first + i,
                    soft.isPresent()
                            ? llrs[i]
                            : size * (1 - 2 * innerDecisions.messages().get(frame, i)));
        }
    }

    @Override
    public List<Counter> namedCounters() {
        return counters.namedCounters();
    }

    @Override
    public void close() {
        inner.close();
        outer.close();
    }
}
