package org.linklab.ldpc.bp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.ParityChecks;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Twins;

/**
 * Runs belief propagation on a block, a vector of frames at a time. Frames stop at different times, so the last few of
 * each vector move to a second one and finish together. That changes no frame's result.
 */
final class BpDecoder implements Decoder, NamedCounters, SoftOutput {
    /**
     * When to stop, and what to say then.
     *
     * @param iterations the most that a frame gets
     * @param early whether a frame stops as soon as it is solved
     * @param givesUp whether an unsolved frame is marked as failed
     */
    record Stopping(int iterations, boolean early, boolean givesUp) {}

    /** A state, and the frames in its lanes. */
    private static final class Group {
        final Beliefs beliefs;
        final int[] frames;
        long busy;

        Group(Beliefs beliefs) {
            this.beliefs = beliefs;
            frames = new int[beliefs.lanes];
        }
    }

    private final TannerGraph graph;
    private final Stopping stopping;
    private final Twins<Group> fresh;
    private final Twins<Group> late;
    private final MotherLlrs llrs;
    private final Verdict verdict;
    private final Counter iterations = new Counter("iterations");
    private final Counter updates = new Counter(Counter.UPDATES);
    private final List<Counter> counters = List.of(iterations, updates);
    private final int[] sentColumns;
    private final int @Nullable [] messageColumns;
    private final long[] signs;
    private long unsolved;

    /** The totals of each frame, once soft output has been asked for. */
    private float[][] soft = new float[0][];

    BpDecoder(Code code, TannerGraph graph, Stopping stopping, Supplier<Beliefs> plain, Supplier<Beliefs> vector) {
        ParityChecks view = code.view(ParityChecks.class).orElseThrow();
        this.graph = graph;
        this.stopping = stopping;
        fresh = new Twins<>(() -> new Group(plain.get()), () -> new Group(vector.get()));
        late = new Twins<>(() -> new Group(plain.get()), () -> new Group(vector.get()));
        sentColumns = view.sentColumns();
        messageColumns = view.messageColumns().orElse(null);
        llrs = new MotherLlrs(graph.columns, sentColumns);
        verdict = new Verdict(code, view);
        signs = new long[graph.columns];
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        llrs.load(received, frames);
        iterations.clear();
        updates.clear();
        Arrays.fill(signs, 0);
        unsolved = 0;
        Group group = fresh.forFrames(frames);
        Group stragglers = late.forFrames(group.frames.length > 1 ? frames : 0);
        int lanes = group.frames.length;
        for (int first = 0; first < Signal.FRAMES; first += lanes) {
            group.busy = (frames >>> first) & Signal.firstFrames(lanes);
            if (group.busy == 0) {
                continue;
            }
            group.beliefs.load(llrs, first);
            for (int lane = 0; lane < lanes; lane++) {
                group.frames[lane] = first + lane;
            }
            while (Long.bitCount(group.busy) > group.beliefs.fewLanes()) {
                advance(group);
            }
            move(group, stragglers);
        }
        while (stragglers.busy != 0) {
            advance(stragglers);
        }
        long failures = verdict.read(signs, unsolved, decisions.messages());
        decisions.setFailures(stopping.givesUp() ? failures & frames : 0);
    }

    private void move(Group from, Group to) {
        for (; from.busy != 0; from.busy &= from.busy - 1) {
            while (Long.bitCount(to.busy) == to.frames.length) {
                advance(to);
            }
            int source = Long.numberOfTrailingZeros(from.busy);
            int target = Long.numberOfTrailingZeros(~to.busy);
            to.beliefs.take(from.beliefs, source, target);
            to.frames[target] = from.frames[source];
            to.busy |= 1L << target;
        }
    }

    /** Runs one iteration, and collects the frames that end with it. */
    private void advance(Group group) {
        group.beliefs.iterate();
        long spent = 0;
        for (long rest = group.busy; rest != 0; rest &= rest - 1) {
            int frame = group.frames[Long.numberOfTrailingZeros(rest)];
            iterations.add(frame, 1);
            spent |= iterations.get(frame) == stopping.iterations() ? rest & -rest : 0;
        }
        long solved = group.beliefs.solved(stopping.early() ? group.busy : spent);
        for (long rest = solved | spent; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            collect(group.beliefs, lane, group.frames[lane]);
            unsolved |= ((~solved >>> lane) & 1) << group.frames[lane];
        }
        group.busy &= ~(solved | spent);
    }

    private void collect(Beliefs beliefs, int lane, int frame) {
        updates.set(frame, iterations.get(frame) * graph.edges());
        beliefs.signs(lane, verdict.columnsRead(), signs, frame);
        for (int column = 0; soft.length > 0 && column < graph.columns; column++) {
            soft[frame][column] = beliefs.total(column, lane);
        }
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        if (type == SoftOutput.class) {
            if (messageColumns == null) {
                return Optional.empty();
            }
            soft = soft.length > 0 ? soft : new float[Signal.FRAMES][graph.columns];
        }
        return Decoder.super.ability(type);
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public void messageLlrs(int frame, float[] out) {
        pick(frame, Objects.requireNonNull(messageColumns), out);
    }

    @Override
    public void codeLlrs(int frame, float[] out) {
        pick(frame, sentColumns, out);
    }

    private void pick(int frame, int[] columns, float[] out) {
        for (int i = 0; i < columns.length; i++) {
            out[i] = soft[frame][columns[i]];
        }
    }
}
