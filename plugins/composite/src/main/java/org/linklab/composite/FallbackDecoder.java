package org.linklab.composite;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Iterative;
import org.linklab.api.ListOutput;
import org.linklab.api.LookAhead;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.SoftOutput;

/** Gives a second decoder the frames that the first reports as failed. It has the abilities that both have. */
final class FallbackDecoder implements Decoder {
    private final Decoder first;
    private final Decoder then;
    private final Decisions second;
    private final CounterSums counters;
    private final Counter fallbacks;
    private long handedOver;

    FallbackDecoder(Code code, Decoder first, Decoder then) {
        this.first = first;
        this.then = then;
        second = new Decisions(code.messageBits());
        counters = new CounterSums(first, then);
        fallbacks = counters.counter("fallbacks");
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        first.decode(received, frames, decisions);
        counters.add(first, frames);
        handedOver = decisions.failures() & frames;
        if (handedOver != 0) {
            second.setFailures(0);
            then.decode(received, handedOver, second);
            counters.add(then, handedOver);
            decisions.take(second, handedOver);
        }
        for (long left = handedOver; left != 0; left &= left - 1) {
            fallbacks.add(Long.numberOfTrailingZeros(left), 1);
        }
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        Optional<?> ability = Optional.empty();
        if (type == NamedCounters.class) {
            ability = Optional.of(counters);
        } else if (type == LookAhead.class) {
            ability = first.ability(LookAhead.class);
        } else if (type == Iterative.class) {
            List<Iterative> loops = Stream.of(first, then)
                    .flatMap(part -> part.ability(Iterative.class).stream())
                    .toList();
            ability = Optional.<Iterative>of(feedback -> loops.forEach(loop -> loop.connect(feedback)))
                    .filter(any -> !loops.isEmpty());
        } else if (type == Confidence.class) {
            ability = ofWhoeverDecided(Confidence.class)
                    .map(of -> (Confidence) frame -> of.apply(frame).confidence(frame));
        } else if (type == SoftOutput.class) {
            ability = ofWhoeverDecided(SoftOutput.class).map(Soft::new);
        } else if (type == ListOutput.class) {
            ability = ofWhoeverDecided(ListOutput.class).map(Candidates::new);
        }
        return ability.map(type::cast);
    }

    private <A> Optional<IntFunction<A>> ofWhoeverDecided(Class<A> type) {
        return first.ability(type)
                .flatMap(early ->
                        then.ability(type).map(late -> frame -> ((handedOver >>> frame) & 1) == 0 ? early : late));
    }

    @Override
    public boolean usesGains() {
        return first.usesGains() && then.usesGains();
    }

    @Override
    public void close() {
        first.close();
        then.close();
    }

    private record Soft(IntFunction<SoftOutput> of) implements SoftOutput {
        @Override
        public void messageLlrs(int frame, float[] llrs) {
            of.apply(frame).messageLlrs(frame, llrs);
        }

        @Override
        public void codeLlrs(int frame, float[] llrs) {
            of.apply(frame).codeLlrs(frame, llrs);
        }
    }

    private record Candidates(IntFunction<ListOutput> of) implements ListOutput {
        @Override
        public int candidates(int frame) {
            return of.apply(frame).candidates(frame);
        }

        @Override
        public void candidate(int frame, int rank, byte[] message) {
            of.apply(frame).candidate(frame, rank, message);
        }

        @Override
        public double metric(int frame, int rank) {
            return of.apply(frame).metric(frame, rank);
        }
    }
}
