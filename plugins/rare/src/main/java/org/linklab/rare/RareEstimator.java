package org.linklab.rare;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.LinkModel;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Estimator;
import org.linklab.api.analysis.Replica;
import org.linklab.api.analysis.Trial;

/** Lists a chain's light words once for each effort, and runs each replica as a {@link Mixture}. */
final class RareEstimator implements Estimator {
    private static final int MAX_ROWS = 1 << 14;
    /** About half a second, which is a tenth of the least that a point of this length costs. */
    private static final long STEPS = 100_000_000;

    private static final int USUAL_LENGTH = 128;
    /** The lightest words matter the most, so they may take this many times the steps of the heavier ones. */
    private static final int FOR_THE_LIGHTEST = 4;

    private static final long POLL_MILLIS = 50;

    private final Code code;
    private final LinkModel link;
    private final Optional<Integer> steps;
    private final Map<Integer, FutureTask<LightWords>> byEffort = new ConcurrentHashMap<>();

    RareEstimator(Code code, LinkModel link, Optional<Integer> steps) {
        this.code = code;
        this.link = link;
        this.steps = steps;
    }

    @Override
    public void require(Trial trial) {
        Draws draws = trial.newDraws();
        int rows = (draws.noise.length + draws.state.length) / Signal.FRAMES;
        if (rows > MAX_ROWS) {
            throw new BadInputException(
                    "it is limited to " + MAX_ROWS + " random values in a frame, and this chain has " + rows
                            + "; use a shorter code, or --method count");
        }
    }

    @Override
    public Replica replica(Trial trial, int effort, RandomSource random) {
        LightWords light = await(byEffort.computeIfAbsent(effort, this::start), trial);
        return new Replica(Mixture.run(trial, light.messages(), effort, random), light.floors(link, trial.point()));
    }

    /** The listing has a thread of its own, so that it outlasts the replica that asked first. Its work grows as a replica's. */
    private FutureTask<LightWords> start(int effort) {
        double length = Math.max(1, (double) code.length() / USUAL_LENGTH);
        long usual = (long) (STEPS * effort * length * Math.sqrt(length));
        FutureTask<LightWords> task = new FutureTask<>(() -> steps.isPresent()
                ? LightWords.of(code, link, steps.get(), steps.get())
                : LightWords.of(code, link, usual, FOR_THE_LIGHTEST * usual));
        Thread thread = new Thread(task, "linklab-light-words");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static LightWords await(FutureTask<LightWords> listing, Trial trial) {
        while (true) {
            try {
                return listing.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                trial.stillWorking();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                trial.stillWorking();
            } catch (ExecutionException e) {
                throw new IllegalStateException("listing the code's light words threw " + e.getCause(), e);
            }
        }
    }
}
