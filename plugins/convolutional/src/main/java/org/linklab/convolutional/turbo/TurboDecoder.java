package org.linklab.convolutional.turbo;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Twins;

/** Runs a fixed number of turbo iterations on a block, a vector of frames at a time. */
final class TurboDecoder implements Decoder, NamedCounters {
    private final TurboCode code;
    private final int rounds;
    private final MotherLlrs llrs;
    private final Twins<Bcjr> rule;

    /** Decides the frames whose LLRs are too faint for log-MAP to tell from 0. */
    private final Twins<Bcjr> maxLog;

    private final Counter iterations = new Counter("iterations");
    private final Counter updates = new Counter(Counter.UPDATES);
    private final List<Counter> counters = List.of(iterations, updates);

    private @Nullable TurboSoftOutput soft;

    TurboDecoder(TurboCode code, boolean exact, int rounds, double scale) {
        this.code = code;
        this.rounds = rounds;
        llrs = new MotherLlrs(code.motherLength(), code.sent);
        maxLog = new Twins<>(() -> new MaxLog(code, scale, 1), () -> VectorMaxLog.create(code, scale));
        rule = exact ? new Twins<>(() -> new LogMap(code, 1), () -> VectorLogMap.create(code)) : maxLog;
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        llrs.load(received, frames);
        if (soft != null) {
            soft.begin(received, frames);
        }
        iterations.clear();
        updates.clear();
        long doubtful =
                decode(rule.forFrames(frames), frames, decisions.messages().words());
        if (doubtful != 0) {
            decode(maxLog.forFrames(doubtful), doubtful, decisions.messages().words());
        }
    }

    /** Decides some frames, and returns those that remain doubtful. */
    private long decode(Bcjr bcjr, long frames, long[] message) {
        long doubtful = 0;
        for (int first = 0; first < Signal.FRAMES; first += bcjr.lanes) {
            long these = frames & (Signal.firstFrames(bcjr.lanes) << first);
            if (these != 0) {
                bcjr.decode(llrs, first, rounds);
                for (int bit = 0; bit < message.length; bit++) {
                    message[bit] = (message[bit] & ~these) | ((bcjr.ones(bit) << first) & these);
                }
                doubtful |= (bcjr.doubtful() << first) & these;
                if (soft != null) {
                    soft.keep(bcjr, first, these);
                }
            }
        }
        // Each of two halves takes every branch backwards and forwards.
        long branches = 2L * 2 * Constituent.STATES * (2 * code.messageBits() + Constituent.TAIL);
        for (long rest = frames; rest != 0; rest &= rest - 1) {
            iterations.add(Long.numberOfTrailingZeros(rest), rounds);
            updates.add(Long.numberOfTrailingZeros(rest), rounds * branches);
        }
        return doubtful;
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        if (type != SoftOutput.class) {
            return Decoder.super.ability(type);
        }
        if (soft == null) {
            soft = new TurboSoftOutput(code);
        }
        return Optional.of(type.cast(soft));
    }
}
