package org.linklab.analysis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.analysis.rare.Guides;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.rare.LightMessages;
import org.linklab.kernel.rare.Replica;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.Estimation;

/**
 * Ranks codes at a point where errors cannot be counted. The heats, on a worse channel, show how often each code loses the
 * sent path; its light words show its floor. The codes that no other beats in both then race by estimates.
 */
final class RareRace {
    private static final int RACERS = 16;
    private static final long GUIDE_STEPS = 20_000_000;

    private final BatchRunner runner;
    private final Point point;
    private final Map<Contender, Double> floorsOfAll = new HashMap<>();
    private final Map<Contender, LightMessages> light = new HashMap<>();
    private final Map<Contender, List<Map<String, Double>>> replicas = new HashMap<>();

    RareRace(BatchRunner runner, Point point) {
        this.runner = runner;
        this.point = point;
    }

    /** Returns the codes on the best fronts of lost paths against light words, judging as many as the time allows. */
    List<Contender> shortlist(List<Contender> ranked, long deadline) {
        Screen screen = new Screen(point);
        Map<Contender, Double> floors = new LinkedHashMap<>();
        List<Contender> byLostPaths = ranked.stream()
                .sorted(Comparator.comparingDouble(Contender::lostRate))
                .toList();
        while (floors.size() < byLostPaths.size() && (floors.isEmpty() || System.nanoTime() < deadline)) {
            List<Contender> next =
                    byLostPaths.subList(floors.size(), Math.min(byLostPaths.size(), floors.size() + RACERS));
            // A short count finds none of a long code's light words, and would make it look free of a floor.
            List<Double> rates = next.parallelStream()
                    .map(each -> screen.lightWordRate(each, GUIDE_STEPS))
                    .toList();
            IntStream.range(0, next.size()).forEach(i -> floors.put(next.get(i), rates.get(i)));
        }
        floorsOfAll.putAll(floors);
        List<Contender> chosen = new ArrayList<>();
        while (chosen.size() < RACERS && !floors.isEmpty()) {
            double lowest = Double.POSITIVE_INFINITY;
            for (Map.Entry<Contender, Double> entry : new LinkedHashMap<>(floors).entrySet()) {
                if (entry.getValue() < lowest) {
                    lowest = entry.getValue();
                    chosen.add(entry.getKey());
                    floors.remove(entry.getKey());
                }
            }
        }
        return chosen;
    }

    /**
     * Returns the most promising codes of a shortlist. A code's lost paths are taken to fall from the heats to the real
     * point by the same factor as those of the pilot, which has been estimated.
     */
    List<Contender> promising(List<Contender> shortlist, Contender pilot, long count) {
        Estimation known = estimate(pilot);
        double fall = Math.max(0, known.mean(Replica.BLER) - known.mean(Replica.ML)) / pilot.lostRate();
        return shortlist.stream()
                .sorted(Comparator.comparingDouble(
                        each -> floorsOfAll.getOrDefault(each, 0.0) + fall * each.lostRate()))
                .limit(count)
                .toList();
    }

    /** Gives each code replicas in turn until a moment, and two at least. Returns the codes, the best first. To stop at a precision would bias them. */
    List<Contender> runUntil(List<Contender> contenders, long deadline) {
        light.putAll(contenders.parallelStream()
                .filter(each -> !light.containsKey(each))
                .collect(Collectors.toMap(
                        each -> each,
                        each -> Guides.within(each.chain, point.axis(), GUIDE_STEPS)
                                .light())));
        do {
            Map<Contender, List<CompletableFuture<BatchResult>>> sent = new LinkedHashMap<>();
            for (Contender each : contenders) {
                int done =
                        replicas.computeIfAbsent(each, key -> new ArrayList<>()).size();
                sent.put(
                        each,
                        IntStream.range(done, done + 2)
                                .mapToObj(number -> runner.submit(
                                        each.chain,
                                        Batch.replica(point, number, light.getOrDefault(each, LightMessages.NONE), 1)))
                                .toList());
            }
            sent.forEach((each, results) -> results.forEach(result -> Objects.requireNonNull(replicas.get(each))
                    .add(Track.await(result).replica())));
        } while (System.nanoTime() < deadline
                && contenders.stream()
                        .anyMatch(each -> estimate(each).replicas().size() < StopRule.MAX_REPLICAS));
        return contenders.stream()
                .sorted(Comparator.comparingDouble(each -> estimate(each).mean(Replica.BLER)))
                .toList();
    }

    Estimation estimate(Contender contender) {
        return new Estimation(Estimation.RARE, replicas.getOrDefault(contender, List.of()), Map.of());
    }
}
