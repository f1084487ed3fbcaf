package org.linklab.kernel.chain;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.BlockDecoder;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Feedback;
import org.linklab.api.Iterative;
import org.linklab.api.LookAhead;
import org.linklab.api.Part;
import org.linklab.api.Samples;

/** The decoder in its chain. */
@Singleton
public final class Receiver {
    private final Decoder decoder;
    private final BlockDecoder blocks;
    private final String title;
    private final Activity activity;
    private final Counter[] named;
    private final Optional<LookAhead> ahead;

    @Inject
    Receiver(Decoder decoder, Parts parts, Code code, Activity activity) {
        this.decoder = decoder;
        this.title = parts.decoder().title();
        this.activity = activity;
        blocks = parts.decoder().call(factory -> new BlockDecoder(code, decoder));
        named = blocks.counters().toArray(Counter[]::new);
        ahead = parts.decoder().call(factory -> decoder.ability(LookAhead.class));
    }

    /** Returns whether the decoder iterates with the demapper. */
    boolean iterates() {
        return decoder.ability(Iterative.class).isPresent();
    }

    /** Gives an iterative decoder its way back to the demapper. */
    void connect(Feedback feedback) {
        decoder.ability(Iterative.class).orElseThrow().connect((extrinsic, frames) -> {
            activity.requireNumbers(extrinsic);
            Samples refined = feedback.refine(extrinsic, frames);
            activity.enter(Step.DECODE, title);
            return refined;
        });
    }

    Map.Entry<String, Part> part() {
        return Map.entry(title, decoder);
    }

    List<String> counterNames() {
        return Arrays.stream(named).map(Counter::name).toList();
    }

    int blocksAhead() {
        return ahead.isPresent() ? ahead.get().blocksAhead() : 1;
    }

    void foresee(int place, Samples received, long frames) {
        activity.enter(Step.DECODE, title);
        ahead.orElseThrow().foresee(place, received, frames);
    }

    /** Decodes some frames, in the first round of their block or in a later one. */
    public Decisions decode(Samples received, long frames, boolean first) {
        activity.enter(Step.DECODE, title);
        Decisions decisions = first ? blocks.decode(received, frames) : blocks.decodeAgain(received, frames);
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
