package org.linklab.kernel.chain;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.LookAhead;
import org.linklab.api.Samples;

/** The decoder, its decisions and its counters. */
@Singleton
final class Receiver {
    private final Decoder decoder;
    private final String title;
    private final Activity activity;
    private final Decisions decisions;

    /** Over all the rounds of a block. */
    private final CounterSums sums;

    private final Counter[] named;
    private final Optional<LookAhead> ahead;

    @Inject
    Receiver(Decoder decoder, Parts parts, Code code, Activity activity) {
        this.decoder = decoder;
        this.title = parts.decoder().title();
        this.activity = activity;
        decisions = new Decisions(code.messageBits());
        sums = parts.decoder().call(factory -> new CounterSums(decoder));
        named = sums.namedCounters().toArray(Counter[]::new);
        ahead = parts.decoder().call(factory -> decoder.ability(LookAhead.class));
    }

    int blocksAhead() {
        return ahead.isPresent() ? ahead.get().blocksAhead() : 1;
    }

    void foresee(int place, Samples received, long frames) {
        activity.enter(Step.DECODE, title);
        ahead.orElseThrow().foresee(place, received, frames);
    }

    void startBlock() {
        sums.clear();
    }

    Decisions decode(Samples received, long frames) {
        decisions.setFailures(0);
        activity.enter(Step.DECODE, title);
        decoder.decode(received, frames, decisions);
        sums.add(decoder, frames);
        activity.enter(Step.COUNT);
        return decisions;
    }

    /** Adds what the decoder counted for some frames of this block. */
    void countWork(long frames, Counters counters) {
        for (Counter counter : named) {
            counters.add(counter, frames);
        }
    }

    void close() {
        decoder.close();
    }
}
