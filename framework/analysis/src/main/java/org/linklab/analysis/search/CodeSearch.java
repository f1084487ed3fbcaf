package org.linklab.analysis.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Replica;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.StopReason;

/**
 * Finds the best code of a size within a time budget. Proposals that pass the {@link Screen} run a short heat; the best
 * of them then race on common noise, half dropping out after each round. The winner's counts from the race flatter it,
 * so it is measured again on another seed. For errors that are too rare to count, the heats run on a worse channel,
 * and a {@link EstimateRanking} follows.
 */
public final class CodeSearch {
    /** The shares of the budget at which the warm-up, the heats and the race end. */
    private static final double WARM_UP = 0.04;

    private static final double HEATS = 0.45;
    private static final double RACE = 0.88;

    /** Estimates cost more than counts, so they get more of the time. */
    private static final double RARE_HEATS = 0.25;

    private static final double SHORTLIST = 0.4;
    private static final double RARE_RACE = 0.85;

    private static final int PILOT_FRAMES = 2000;
    private static final int PILOT_ERRORS = 10;
    private static final int FIRST_LEADERS = 6;
    private static final int HEAT_SIZE = 16;
    private static final int HEAT_ERRORS = 30;
    private static final int HEATS_WANTED = 600;
    /** Few codes can be estimated, so the heats that choose them must be long enough to rank them. */
    private static final int RARE_HEATS_WANTED = 100;

    private static final int RACERS = 64;
    private static final long FRESH_SEED_OFFSET = 1_000_003;

    /** A code and its result on the fresh seed. */
    public record Finalist(String code, PointResult result) {}

    /**
     * What a search found.
     *
     * @param finalists the winner, then the best of each other family, the presets of this size and the user's rivals
     * @param proposed the distinct codes that were screened
     * @param raced those that were simulated
     */
    public record Outcome(List<Finalist> finalists, long freshSeed, int proposed, int raced) {}

    private final DesignRequest request;
    private final BatchRunner runner;
    private final Consumer<String> news;
    private final long start = System.nanoTime();
    private final Proposals offered;
    private Point heatPoint;
    private CountRanking counts;
    private final List<Candidate> entered = new ArrayList<>();
    private int proposed;
    /** How long the least work on one code takes, where it is estimated. */
    private long turnNanos = 1;

    /** Prepares a search, which tells {@code news} of each stage. */
    public CodeSearch(Catalogue catalogue, DesignRequest request, BatchRunner runner, Consumer<String> news) {
        if (request.k() >= request.n()) {
            throw new BadInputException(
                    "k is " + request.k() + " and n is " + request.n() + "; a search needs k below n");
        }
        this.request = request;
        this.runner = runner;
        this.news = news;
        offered = new Proposals(catalogue, request);
        heatPoint = request.point();
        counts = new CountRanking(runner, heatPoint);
    }

    public Outcome run() {
        heats();
        Candidate winner = request.rare() ? raceByEstimates() : race();
        Map<String, Candidate> bestOfFamily = new LinkedHashMap<>(Map.of(winner.family, winner));
        ranked(entered).forEach(candidate -> bestOfFamily.putIfAbsent(candidate.family, candidate));
        List<Candidate> finalists = Stream.concat(
                        bestOfFamily.values().stream().limit(Math.max(1, (at(1) - at(RARE_RACE)) / turnNanos)),
                        offered.baselines().stream())
                .distinct()
                .toList();
        finalists.forEach(candidate -> candidate.tally = Tally.EMPTY);
        Point fresh = new Point(
                request.point().axis(), request.point().x(), request.point().seed() + FRESH_SEED_OFFSET);
        news.accept("Confirming on seed " + fresh.seed());
        long end = Math.max(at(1), System.nanoTime() + (at(1) - at(RACE)) / 2);
        EstimateRanking estimates = new EstimateRanking(runner, fresh);
        if (request.rare()) {
            estimates.runUntil(finalists, end);
        } else {
            new CountRanking(runner, fresh).runUntil(finalists, end);
        }
        return new Outcome(
                finalists.stream()
                        .map(each -> finalist(each, fresh, request.rare() ? estimates.estimate(each) : Estimation.NONE))
                        .toList(),
                fresh.seed(),
                proposed,
                entered.size());
    }

    /** A search asks for no precision, so an estimate that time has ended is short of none. */
    private static Finalist finalist(Candidate candidate, Point point, Estimation estimation) {
        StopReason reason = estimation.sum(Replica.BLER) > 0 ? StopReason.PRECISION : StopReason.TIME;
        return new Finalist(candidate.code, new PointResult(point.x(), candidate.tally, 0, 0, reason, estimation));
    }

    /** Worsens the channel until the first code loses about one frame in 200. */
    private void findCountablePoint() {
        Candidate first = entered.get(0);
        for (int tries = 0; tries < 200; tries++) {
            counts.run(List.of(first), PILOT_FRAMES, PILOT_ERRORS);
            boolean countable = first.tally.blockErrors() >= PILOT_ERRORS;
            first.tally = Tally.EMPTY;
            if (countable) {
                break;
            }
            double worse = heatPoint.axis().decibels()
                    ? heatPoint.x() - 0.5
                    : Math.min(1, Math.max(1e-6, 1.2 * heatPoint.x()));
            heatPoint = new Point(heatPoint.axis(), worse, heatPoint.seed());
            counts = new CountRanking(runner, heatPoint);
        }
        news.accept("The first runs are at " + heatPoint.axis().key() + " " + Numbers.format(heatPoint.x()));
    }

    private Candidate raceByEstimates() {
        EstimateRanking race = new EstimateRanking(runner, request.point());
        List<Candidate> racers = race.shortlist(entered, at(SHORTLIST));
        Candidate pilot = racers.get(0);
        long began = System.nanoTime();
        race.runUntil(List.of(pilot), began);
        turnNanos = System.nanoTime() - began + 1;
        // A race by halving takes two turns for each code, and one turn of a long code takes seconds.
        racers = race.promising(racers, pilot, Math.max(1, (at(RARE_RACE) - System.nanoTime()) / (2 * turnNanos)));
        while (racers.size() > 1) {
            int roundsLeft = Integer.SIZE - Integer.numberOfLeadingZeros(racers.size() - 1);
            long now = System.nanoTime();
            racers = race.runUntil(racers, now + (at(RARE_RACE) - now) / roundsLeft)
                    .subList(0, (racers.size() + 1) / 2);
            news.accept(String.format(
                    Locale.ROOT,
                    "%d left; %s leads with about %.1e",
                    racers.size(),
                    racers.get(0).code,
                    race.estimate(racers.get(0)).mean(Replica.BLER)));
        }
        return racers.get(0);
    }

    private long at(double share) {
        return start + (long) (share * request.seconds() * 1e9);
    }

    private static List<Candidate> ranked(List<Candidate> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::rate))
                .toList();
    }

    private List<Candidate> draw(int count, Predicate<Candidate> screen) {
        List<Candidate> drawn = new ArrayList<>();
        while (drawn.size() < count
                && (entered.isEmpty() || System.nanoTime() < at(request.rare() ? RARE_HEATS : HEATS))) {
            Optional<Candidate> next = offered.next();
            if (next.isEmpty()) {
                break;
            }
            proposed++;
            next.filter(screen).ifPresent(drawn::add);
        }
        return drawn;
    }

    private void heats() {
        entered.addAll(draw(FIRST_LEADERS, any -> true));
        entered.addAll(offered.baselines());
        if (entered.isEmpty()) {
            throw new BadInputException("no family has a (" + request.n() + "," + request.k()
                    + ") code for this chain: " + offered.lastRefusal());
        }
        if (request.rare()) {
            findCountablePoint();
        }
        counts.runUntil(entered, Math.max(at(WARM_UP), System.nanoTime() + at(WARM_UP) - start));
        Screen screen = new Screen(heatPoint);

        double framesPerNano = 0;
        while (true) {
            Candidate leader = leader();
            List<Candidate> heat = draw(HEAT_SIZE, screen.against(leader));
            if (heat.isEmpty()) {
                break;
            }
            // Frames for a telling number of errors, as far as the budget allows for all the heats that are wanted.
            double affordable =
                    framesPerNano * (double) (at(HEATS) - start) / (request.rare() ? RARE_HEATS_WANTED : HEATS_WANTED);
            long frames = (long) Math.max(
                            framesPerNano == 0 ? (double) leader.tally.frames() / 8 : 0,
                            Math.min(affordable, HEAT_ERRORS / leader.rate()))
                    + Signal.FRAMES;
            long began = System.nanoTime();
            counts.run(heat, frames, (long) (1.5 * leader.rate() * (double) frames) + 5);
            framesPerNano = heat.stream()
                            .mapToDouble(each -> (double) each.tally.frames())
                            .sum()
                    / (double) (System.nanoTime() - began + 1);
            entered.addAll(heat);
            // The leader runs on, so that luck in a short heat does not set the bar.
            counts.run(List.of(ranked(entered).get(0)), 4 * frames, Long.MAX_VALUE);
        }
        news.accept("Screened " + proposed + " codes and ran " + entered.size() + " of them");
    }

    /** Returns the code whose rate is most surely low. */
    private Candidate leader() {
        return Collections.min(
                entered,
                Comparator.comparingDouble(each ->
                        each.rate() * (1 + 2 / Math.sqrt((double) each.tally.blockErrors() + 0.5))));
    }

    private Candidate race() {
        List<Candidate> racers = ranked(entered).stream().limit(RACERS).toList();
        while (racers.size() > 1) {
            int roundsLeft = Integer.SIZE - Integer.numberOfLeadingZeros(racers.size() - 1);
            long now = System.nanoTime();
            counts.runUntil(racers, now + (at(RACE) - now) / roundsLeft);
            racers = ranked(racers).subList(0, (racers.size() + 1) / 2);
            Candidate best = racers.get(0);
            news.accept(racers.size() + " left; " + best.code + " leads with " + best.tally.blockErrors()
                    + " errors in " + best.tally.frames() + " frames");
        }
        if (racers.get(0).tally.blockErrors() < HEAT_ERRORS) {
            news.accept(
                    "Few errors were seen, so the order is uncertain; allow more --time, or compare on a worse channel");
        }
        return racers.get(0);
    }
}
