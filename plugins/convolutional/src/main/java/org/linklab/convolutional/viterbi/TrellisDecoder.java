package org.linklab.convolutional.viterbi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Twins;

/** Runs a {@link Search} on each frame. A lane whose frame has ended takes the next one before the next pass. */
final class TrellisDecoder implements Decoder, NamedCounters {
    private final Branches trellis;
    private final Crc crc;
    private final MotherLlrs llrs;
    private final Twins<Survivors> twins;
    private final Supplier<Search> newSearch;
    private final List<Lane> lanes = new ArrayList<>();
    private final Counter passes = new Counter("passes");
    private final Counter updates = new Counter(Counter.UPDATES);
    private final List<Counter> counters;

    /** The decided message and CRC, and what is left when the first is divided by the second. */
    private final long[] decided;

    private final long[] remainder;

    private final class Lane {
        final Search search = newSearch.get();
        final byte[] inputs = new byte[trellis.steps];
        int frame;
    }

    TrellisDecoder(Code code, Branches trellis, Survivors.Keeps keeps, Supplier<Search> newSearch, Counter... own) {
        Trellis view = code.view(Trellis.class).orElseThrow();
        this.trellis = trellis;
        this.newSearch = newSearch;
        crc = view.crc();
        llrs = new MotherLlrs(trellis.steps * trellis.outputsPerStep, view.sentOutputs());
        twins = new Twins<>(() -> new Survivors(trellis, keeps, 1), () -> VectorSurvivors.create(trellis, keeps));
        counters = Stream.concat(own.length > 0 ? Stream.of(own) : Stream.of(passes), Stream.of(updates))
                .toList();
        decided = new long[code.messageBits() + crc.bits()];
        remainder = new long[crc.bits()];
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        Survivors survivors = twins.forFrames(frames);
        while (lanes.size() < survivors.lanes) {
            lanes.add(new Lane());
        }
        llrs.load(received, frames);
        passes.clear();
        counters.forEach(Counter::clear);
        Arrays.fill(decided, 0);
        long waiting = frames;
        long busy = 0;
        while ((waiting | busy) != 0) {
            for (; waiting != 0 && Long.bitCount(busy) < survivors.lanes; waiting &= waiting - 1) {
                int lane = Long.numberOfTrailingZeros(~busy);
                lanes.get(lane).frame = Long.numberOfTrailingZeros(waiting);
                survivors.load(llrs, lanes.get(lane).frame, lane);
                survivors.startFreely(lane);
                busy |= 1L << lane;
            }
            survivors.pass();
            for (long rest = busy; rest != 0; rest &= rest - 1) {
                if (ends(survivors, Long.numberOfTrailingZeros(rest), decisions)) {
                    busy ^= rest & -rest;
                }
            }
        }
        System.arraycopy(
                decided,
                0,
                decisions.messages().words(),
                0,
                decisions.messages().length());
        crc.compute(decided, 0, decided.length, remainder, 0);
        for (long wrong : remainder) {
            decisions.setFailures(decisions.failures() | wrong);
        }
    }

    private boolean ends(Survivors survivors, int index, Decisions decisions) {
        Lane lane = lanes.get(index);
        passes.add(lane.frame, 1);
        updates.add(lane.frame, 2L * trellis.states * trellis.steps);
        Search.Outcome outcome =
                lane.search.after((int) passes.get(lane.frame), survivors, index, lane.frame, lane.inputs);
        if (outcome == Search.Outcome.AGAIN) {
            return false;
        }
        if (outcome == Search.Outcome.FAILED) {
            decisions.fail(lane.frame);
        }
        for (int i = 0; i < decided.length; i++) {
            decided[i] |= (long) lane.inputs[i] << lane.frame;
        }
        return true;
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }
}
