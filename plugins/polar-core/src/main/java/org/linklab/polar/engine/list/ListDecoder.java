package org.linklab.polar.engine.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.ListOutput;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.VectorPath;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * Successive cancellation list decoding: the best path that passes the checks, or else the best path, marked as failed.
 *
 * <p>Two shortcuts leave every decision as it is. A {@link Ladder} of smaller lists settles most frames. The full list
 * then drops paths above the best known word: metrics only grow, so those never displace a path below it. If such a
 * pass ends with no valid word within its limit, it is repeated without one.
 */
public final class ListDecoder implements Decoder, NamedCounters {
    /** Each rung costs about this many times the one before, and gets a fraction of its frames. */
    private static final int GROWTH = 4;

    private final ChannelLlrs channel;
    private final Ladder ladder;
    private final ListPass full;
    private final Tree tree;
    private final List<Counter> counters;
    private @Nullable ListCandidates candidates;

    public ListDecoder(Constraints code, ListOptions options) {
        tree = new Tree(code);
        counters = TextbookWork.of(code.updates(options.size()));
        full = new ListPass(tree, options.size());
        channel = new ChannelLlrs(code, options.exact());

        boolean shortcuts = options.shortcuts() && options.size() > 1;
        int first = Integer.numberOfTrailingZeros(PolarTransform.lengthFor(options.size())) % 2 == 0 ? 4 : 2;
        IntStream lists = IntStream.iterate(first, size -> 2 * size <= options.size(), size -> GROWTH * size);
        ladder = new Ladder(tree, shortcuts ? IntStream.concat(IntStream.of(1), lists) : IntStream.empty());
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        decode(received, frames, decisions, VectorPath.ready());
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        if (type != ListOutput.class) {
            return Decoder.super.ability(type);
        }
        if (candidates == null) {
            candidates = new ListCandidates(tree, channel, full.size);
        }
        return Optional.of(type.cast(candidates));
    }

    void decode(Samples received, long frames, Decisions decisions, boolean vector) {
        channel.load(received);
        if (candidates != null) {
            candidates.startBlock();
        }
        channel.quantise(vector);
        int count = ladder.climb(channel, frames, vector);
        full.run(channel, ladder.open, 0, count, vector);
        for (int j = 0; j < count; j++) {
            Job job = ladder.open[j];
            if (job.limit < Double.POSITIVE_INFINITY && !(job.valid && job.metric <= job.limit)) {
                job.limit = Double.POSITIVE_INFINITY;
                full.run(channel, ladder.open, j, j + 1, vector);
            }
        }
        ladder.codewords.writeTo(decisions);
    }
}
