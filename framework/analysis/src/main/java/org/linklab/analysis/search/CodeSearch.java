package org.linklab.analysis.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Signal;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.engine.BatchRunner;

/**
 * Finds the best code of a size within a time budget. Proposals that pass the {@link Screen} run a short heat; the best
 * of them then race on common noise, half dropping out after each round. The winner's counts from the race flatter it,
 * so it is measured again on another seed.
 */
public final class CodeSearch {
    /** The shares of the budget at which the warm-up, the heats and the race end. */
    private static final double WARM_UP = 0.04;

    private static final double HEATS = 0.45;
    private static final double RACE = 0.88;

    private static final int FIRST_LEADERS = 6;
    private static final int HEAT_SIZE = 16;
    private static final int HEAT_ERRORS = 30;
    private static final int HEATS_WANTED = 600;
    private static final int RACERS = 64;
    private static final long FRESH_SEED_OFFSET = 1_000_003;

    /** A code and its counts on the fresh seed. */
    public record Finalist(String code, Tally tally) {}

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
    private final Field field;
    private final Track track;
    private final List<Contender> entered = new ArrayList<>();
    private int proposed;

    /** Prepares a search, which tells {@code news} of each stage. */
    public CodeSearch(Catalogue catalogue, DesignRequest request, BatchRunner runner, Consumer<String> news) {
        if (request.k() >= request.n()) {
            throw new BadInputException(
                    "k is " + request.k() + " and n is " + request.n() + "; a search needs k below n");
        }
        this.request = request;
        this.runner = runner;
        this.news = news;
        field = new Field(catalogue, request);
        track = new Track(runner, request.point());
    }

    public Outcome run() {
        heats();
        Contender winner = race();
        Map<String, Contender> bestOfFamily = new LinkedHashMap<>(Map.of(winner.family, winner));
        ranked(entered).forEach(contender -> bestOfFamily.putIfAbsent(contender.family, contender));
        List<Contender> finalists = Stream.concat(bestOfFamily.values().stream(), field.baselines().stream())
                .distinct()
                .toList();
        finalists.forEach(contender -> contender.tally = Tally.EMPTY);
        Point fresh = new Point(
                request.point().axis(), request.point().x(), request.point().seed() + FRESH_SEED_OFFSET);
        news.accept("Confirming on seed " + fresh.seed());
        new Track(runner, fresh).runUntil(finalists, Math.max(at(1), System.nanoTime() + (at(1) - at(RACE)) / 2));
        return new Outcome(
                finalists.stream()
                        .map(each -> new Finalist(each.code, each.tally))
                        .toList(),
                fresh.seed(),
                proposed,
                entered.size());
    }

    private long at(double share) {
        return start + (long) (share * request.seconds() * 1e9);
    }

    private static List<Contender> ranked(List<Contender> contenders) {
        return contenders.stream()
                .sorted(Comparator.comparingDouble(Contender::rate))
                .toList();
    }

    private List<Contender> draw(int count, Predicate<Contender> screen) {
        List<Contender> drawn = new ArrayList<>();
        while (drawn.size() < count && (entered.isEmpty() || System.nanoTime() < at(HEATS))) {
            Optional<Contender> next = field.next();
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
        entered.addAll(field.baselines());
        if (entered.isEmpty()) {
            throw new BadInputException("no family has a (" + request.n() + "," + request.k()
                    + ") code for this chain: " + field.lastRefusal());
        }
        track.runUntil(entered, Math.max(at(WARM_UP), System.nanoTime() + at(WARM_UP) - start));
        Screen screen = new Screen(request.point());

        double framesPerNano = 0;
        while (true) {
            Contender leader = leader();
            List<Contender> heat = draw(HEAT_SIZE, screen.against(leader));
            if (heat.isEmpty()) {
                break;
            }
            // Frames for a telling number of errors, as far as the budget allows for all the heats that are wanted.
            double affordable = framesPerNano * (double) (at(HEATS) - start) / HEATS_WANTED;
            long frames = (long) Math.max(
                            framesPerNano == 0 ? (double) leader.tally.frames() / 8 : 0,
                            Math.min(affordable, HEAT_ERRORS / leader.rate()))
                    + Signal.FRAMES;
            long began = System.nanoTime();
            track.run(heat, frames, (long) (1.5 * leader.rate() * (double) frames) + 5);
            framesPerNano = heat.stream()
                            .mapToDouble(each -> (double) each.tally.frames())
                            .sum()
                    / (double) (System.nanoTime() - began + 1);
            entered.addAll(heat);
            // The leader runs on, so that luck in a short heat does not set the bar.
            track.run(List.of(ranked(entered).get(0)), 4 * frames, Long.MAX_VALUE);
        }
        news.accept("Screened " + proposed + " codes and ran " + entered.size() + " of them");
    }

    /** Returns the code whose rate is most surely low. */
    private Contender leader() {
        return Collections.min(
                entered,
                Comparator.comparingDouble(each ->
                        each.rate() * (1 + 2 / Math.sqrt((double) each.tally.blockErrors() + 0.5))));
    }

    private Contender race() {
        List<Contender> racers = ranked(entered).stream().limit(RACERS).toList();
        while (racers.size() > 1) {
            int roundsLeft = Integer.SIZE - Integer.numberOfLeadingZeros(racers.size() - 1);
            long now = System.nanoTime();
            track.runUntil(racers, now + (at(RACE) - now) / roundsLeft);
            racers = ranked(racers).subList(0, (racers.size() + 1) / 2);
            Contender best = racers.get(0);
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
