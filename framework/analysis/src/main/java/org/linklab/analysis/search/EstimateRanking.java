package org.linklab.analysis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.BatchStream;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.Estimation;

/**
 * Ranks codes at a point where errors cannot be counted. The heats, on a worse channel, show how often each code loses the
 * sent path; its light words show its floor. The codes that no other beats in both then race by estimates.
 */
final class EstimateRanking {
    private static final int RACERS = 16;
    /** The work on the light words of each code. */
    static final long GUIDE_STEPS = 20_000_000;

    private final BatchRunner runner;
    private final Point point;
    private final Map<Candidate, Double> floorsOfAll = new HashMap<>();

    private final Map<Candidate, List<Map<String, Double>>> replicas = new HashMap<>();

    EstimateRanking(BatchRunner runner, Point point) {
        this.runner = runner;
        this.point = point;
    }

    /** Returns the codes on the best fronts of lost paths against light words, judging as many as the time allows. */
    List<Candidate> shortlist(List<Candidate> ranked, long deadline) {
        Screen screen = new Screen(point);
        Map<Candidate, Double> floors = new LinkedHashMap<>();
        List<Candidate> byLostPaths = ranked.stream()
                .sorted(Comparator.comparingDouble(Candidate::lostRate))
                .toList();
        while (floors.size() < byLostPaths.size() && (floors.isEmpty() || System.nanoTime() < deadline)) {
            List<Candidate> next =
                    byLostPaths.subList(floors.size(), Math.min(byLostPaths.size(), floors.size() + RACERS));
            // A short count finds none of a long code's light words, and would make it look free of a floor.
            List<Double> rates = next.parallelStream()
                    .map(each -> screen.lightWordRate(each, GUIDE_STEPS))
                    .toList();
            IntStream.range(0, next.size()).forEach(i -> floors.put(next.get(i), rates.get(i)));
        }
        floorsOfAll.putAll(floors);
        List<Candidate> chosen = new ArrayList<>();
        while (chosen.size() < RACERS && !floors.isEmpty()) {
            double lowest = Double.POSITIVE_INFINITY;
            for (Map.Entry<Candidate, Double> entry : new LinkedHashMap<>(floors).entrySet()) {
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
    List<Candidate> promising(List<Candidate> shortlist, Candidate pilot, long count) {
        Estimation known = estimate(pilot);
        double fall = Math.max(0, known.mean(Replica.BLER) - known.mean(Replica.ML)) / pilot.lostRate();
        return shortlist.stream()
                .sorted(Comparator.comparingDouble(
                        each -> floorsOfAll.getOrDefault(each, 0.0) + fall * each.lostRate()))
                .limit(count)
                .toList();
    }

    /** Gives each code replicas in turn until a moment, and two at least. Returns the codes, the best first. To stop at a precision would bias them. */
    List<Candidate> runUntil(List<Candidate> candidates, long deadline) {
        do {
            Map<Candidate, BatchStream<Batch.Estimate, Replica>> sent = new LinkedHashMap<>();
            for (Candidate each : candidates) {
                int done =
                        replicas.computeIfAbsent(each, key -> new ArrayList<>()).size();
                BatchStream<Batch.Estimate, Replica> batches = new BatchStream<>();
                for (int number = done; number < done + 2; number++) {
                    var unused = batches.send(runner, each.chain, new Batch.Estimate(point, number, 1));
                }
                sent.put(each, batches);
            }
            sent.forEach((each, batches) -> batches.takeAll()
                    .forEach(replica ->
                            Objects.requireNonNull(replicas.get(each)).add(replica.figures())));
        } while (System.nanoTime() < deadline
                && candidates.stream()
                        .anyMatch(each -> estimate(each).replicas().size() < StopRule.MAX_REPLICAS));
        return candidates.stream()
                .sorted(Comparator.comparingDouble(each -> estimate(each).mean(Replica.BLER)))
                .toList();
    }

    Estimation estimate(Candidate candidate) {
        return new Estimation(Estimation.RARE, replicas.getOrDefault(candidate, List.of()), Map.of());
    }
}
