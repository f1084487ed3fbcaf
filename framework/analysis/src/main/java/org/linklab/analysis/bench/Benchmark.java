package org.linklab.analysis.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.linklab.api.Signal;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Step;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;

/**
 * Measures a chain on the engine that {@code run} uses. Rounds of ours and of the peer take turns, so that
 * a round's ratio is taken under one load. The median round counts.
 *
 * @param seconds the length of a round
 */
public record Benchmark(int threads, int rounds, double seconds, Optional<Aff3ct> peer) {
    private static final double WARM_UP_SECONDS = 1;
    private static final int MIN_WARM_UPS = 3;
    private static final int MAX_WARM_UPS = 10;
    private static final int LATENCY_FRAMES = 200;
    private static final int MAX_LATENCY_FRAMES = 20_000;

    public Measurement measure(ResolvedExperiment resolved, ResolvedExperiment.Entry entry, double x) {
        Plan plan = entry.plan();
        Point point = new Point(plan.sweep().axis(), x, plan.seed());
        List<Aff3ct.Work> work = peer.map(program -> program.matching(entry.chain(), point, threads))
                .orElse(List.of());
        double[] ours = new double[rounds];
        double[][] theirs = new double[work.size()][rounds];
        Tally tally = Tally.EMPTY;
        try (BatchRunner runner = new LocalRunner(threads, LocalRunner.HANG_SECONDS)) {
            // Until the rate is steady, which it is not while the JIT works.
            double before = 0;
            for (int i = 0; i < MAX_WARM_UPS; i++) {
                double now = rate(round(runner, resolved, entry, x, WARM_UP_SECONDS));
                if (i >= MIN_WARM_UPS - 1 && Math.abs(now - before) < 0.1 * now) {
                    break;
                }
                before = now;
            }
            for (int i = 0; i < rounds; i++) {
                PointResult result = round(runner, resolved, entry, x, seconds);
                tally = result.tally();
                ours[i] = rate(result);
                for (int w = 0; w < theirs.length; w++) {
                    theirs[w][i] = work.get(w).framesPerSecond(seconds);
                }
            }
        }
        List<Measurement.Peer> peers = IntStream.range(0, theirs.length)
                .mapToObj(w -> new Measurement.Peer(
                        Spread.of(Arrays.stream(theirs[w])),
                        Spread.of(IntStream.range(0, rounds).mapToDouble(i -> ours[i] / theirs[w][i])),
                        work.get(w).name(),
                        String.join(" ", work.get(w).arguments())))
                .toList();
        try (ChainWorker worker = entry.chain().newWorker()) {
            Map<Step, Double> shares = shares(worker, point, Math.max(Signal.FRAMES, tally.frames() / threads / 2));
            long[] latencies = latencies(worker, point);
            return new Measurement(
                    plan.labelOrDefault(),
                    entry.chain().description(),
                    point,
                    Spread.of(Arrays.stream(ours)),
                    tally,
                    shares,
                    latencies[latencies.length / 2],
                    latencies[latencies.length * 99 / 100],
                    peers);
        }
    }

    private static double rate(PointResult result) {
        return (double) result.tally().frames() / result.seconds();
    }

    private static PointResult round(
            BatchRunner runner, ResolvedExperiment resolved, ResolvedExperiment.Entry entry, double x, double time) {
        Plan plan = entry.plan();
        Sweep one = new Sweep(plan.sweep().axis(), List.of(x), Sweep.Goal.ALL, 0);
        Plan timed = new Plan(
                "", plan.chain(), one, new StopRule(0, StopRule.MAX_FRAMES, time), plan.seed(), plan.folder(), "", "");
        Series series = Run.toEnd(
                        new ResolvedExperiment(
                                resolved.experiment(),
                                List.of(new ResolvedExperiment.Entry(timed, entry.chain())),
                                List.of()),
                        runner)
                .get(0);
        if (!series.failure().isEmpty()) {
            throw new PluginFailure(plan.labelOrDefault() + " failed: " + series.failure(), null);
        }
        return series.points().get(0);
    }

    private static Map<Step, Double> shares(ChainWorker worker, Point point, long frames) {
        Map<Step, Long> nanos = profile(worker, point, 0, frames);
        double total = nanos.values().stream().mapToDouble(Long::doubleValue).sum();
        return nanos.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().doubleValue() / total));
    }

    /** Returns sorted times. A first pass warms up what only single frames use, and shows how many a round allows. */
    private long[] latencies(ChainWorker worker, Point point) {
        long start = System.nanoTime();
        int frames = 0;
        while (frames < MAX_LATENCY_FRAMES && System.nanoTime() - start < seconds * 1e9) {
            frames += latencies(worker, point, LATENCY_FRAMES).length;
        }
        return Arrays.stream(latencies(worker, point, frames)).sorted().toArray();
    }

    /** Returns the nanoseconds that the decoder takes for each of so many frames, when it is given that frame alone. */
    private static long[] latencies(ChainWorker worker, Point point, int frames) {
        return LongStream.range(0, frames)
                .map(i -> profile(worker, point, i * Signal.FRAMES, 1).getOrDefault(Step.DECODE, 0L))
                .toArray();
    }

    private static Map<Step, Long> profile(ChainWorker worker, Point point, long firstFrame, long frames) {
        return worker.pipeline().activity().timed(() -> worker.run(point, firstFrame, frames, Long.MAX_VALUE));
    }
}
