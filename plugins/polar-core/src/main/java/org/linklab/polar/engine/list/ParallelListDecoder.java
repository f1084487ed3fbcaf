package org.linklab.polar.engine.list;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.VectorPath;
import org.linklab.api.WorkLimit;
import org.linklab.polar.ListOptions;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/**
 * Parallel SCL: one list for each pattern of a few free inputs, with those inputs frozen to the pattern. The best valid
 * result wins, and the lowest pattern at a tie. A word that SC has proved leads its own pattern's list at every step
 * and beats every other word, so that shortcut changes no decision.
 */
public final class ParallelListDecoder implements Decoder, NamedCounters {
    private static final int MAX_BITS = 16;
    private static final int PATTERNS_AT_ONCE = 64;

    private final ChannelLlrs channel;
    private final Ladder ladder;
    private final Share[] shares;
    private final ThreadTeam crew;
    private final List<Counter> counters;
    private final double stepsPerFrame;
    private int frame;
    private boolean vector;

    public ParallelListDecoder(Constraints code, ListOptions options, int[] split, int threads) {
        if (split.length > MAX_BITS) {
            throw new BadInputException("this takes 2^" + split.length + " patterns a frame, but the limit is 2^"
                    + MAX_BITS + "; give bits=" + MAX_BITS + " or less, or use scl");
        }
        channel = new ChannelLlrs(code, options.exact());
        ladder = new Ladder(
                new Tree(code), options.shortcuts() && !options.exact() ? IntStream.of(1) : IntStream.empty());
        Tree forced = new Tree(code, split);
        int patterns = 1 << split.length;
        int count = Math.min(threads, patterns);
        shares = IntStream.range(0, count)
                .mapToObj(s -> new Share(forced, options, s * patterns / count, (s + 1) * patterns / count))
                .toArray(Share[]::new);
        crew = new ThreadTeam(count, s -> shares[s].run(channel, frame, vector));
        long updates = patterns * code.updates(options.size(), split);
        int sorts = options.size() > 1 ? code.freeInputs().length - split.length : 0;
        counters = TextbookWork.of(updates, 2L * code.length - 2 + sorts + Math.min(1, split.length));
        // Patterns that fall behind end early.
        stepsPerFrame = updates * (options.exact() ? 1 : 0.2) / count;
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        vector = VectorPath.ready();
        channel.load(received);
        channel.quantise(vector);
        int count = ladder.climb(channel, frames, vector);
        WorkLimit.require(count * stepsPerFrame, "take fewer bits and a smaller list, or use scl");
        for (int j = 0; j < count; j++) {
            Job job = ladder.open[j];
            frame = job.frame;
            crew.runAll();
            for (int s = 0; s < shares.length; s++) {
                if (s == 0 || shares[s].best.beats(job)) {
                    job.take(shares[s].best);
                }
            }
        }
        ladder.codewords.writeTo(decisions);
    }

    @Override
    public void close() {
        crew.close();
    }

    /** The patterns of one thread. */
    private static final class Share {
        final Job best;
        private final ListPass pass;
        private final Job[] jobs;
        private final int from;
        private final int to;

        Share(Tree tree, ListOptions options, int from, int to) {
            this.from = from;
            this.to = to;
            pass = new ListPass(tree, options.size());
            best = new Job(tree.code);
            jobs = Stream.generate(() -> new Job(tree.code))
                    .limit(Math.min(to - from, PATTERNS_AT_ONCE))
                    .toArray(Job[]::new);
        }

        void run(ChannelLlrs channel, int frame, boolean vector) {
            for (int first = from; first < to; first += jobs.length) {
                int count = Math.min(jobs.length, to - first);
                for (int j = 0; j < count; j++) {
                    jobs[j].frame = frame;
                    jobs[j].pattern = first + j;
                    jobs[j].limit = first > from && best.valid ? best.metric : Double.POSITIVE_INFINITY;
                }
                pass.run(channel, jobs, 0, count, vector);
                for (int j = 0; j < count; j++) {
                    if (first + j == from || jobs[j].beats(best)) {
                        best.take(jobs[j]);
                    }
                }
            }
        }
    }
}
