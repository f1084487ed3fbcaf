package org.linklab.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.linklab.api.analysis.Replica;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.BatchStream;
import org.linklab.simulation.experiment.ReplicaPlan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Replicas;
import org.linklab.simulation.results.StopReason;

/** The replicas of one point. They are taken strictly in the order of their numbers, so the end depends on the seed alone. */
final class ReplicaRun {
    /** Pilots and efforts have random numbers of their own. */
    private static final long NUMBERS_PER_KIND = 1L << 32;

    private final Point point;
    private final BatchStream<Batch.Estimate, Replica> pending = new BatchStream<>();
    private ResolvedExperiment.@Nullable Entry entry;
    private Estimation estimation;
    private double secondsEach;
    private long decodings;

    // Judging the replicas takes a while, and is asked for at every step of a run.
    private double judgedFor = Double.NaN;
    private ReplicaPlan plan = ReplicaPlan.after(Estimation.NONE, 1);
    private int left;
    private Optional<StopReason> verdict = Optional.empty();

    ReplicaRun(Point point, Estimation stored) {
        this.point = point;
        estimation = stored;
        decodings = (long) new Replicas(stored.replicas()).sum(Replica.DECODINGS);
    }

    Estimation estimation() {
        return estimation;
    }

    /** Returns the frames that all the replicas have decoded. */
    long decodings() {
        return decodings;
    }

    /** Says whether replicas, and not counts, are what the point works on. */
    void setInForce(boolean inForce) {
        String method = inForce ? Estimation.RARE : Estimation.COUNT;
        if (!method.equals(estimation.method())) {
            estimation = new Estimation(method, estimation.replicas(), estimation.floors(), estimation.source());
        }
    }

    /** Returns why the replicas have ended, if they have all been run. */
    Optional<StopReason> verdict(StopRule rule) {
        if (judgedFor != rule.precision()) {
            judgedFor = rule.precision();
            plan = ReplicaPlan.after(estimation, judgedFor);
            left = plan.left(estimation);
            verdict = left > 0 ? Optional.empty() : rule.reached(estimation);
        }
        return verdict;
    }

    Optional<StopReason> reached(StopRule rule, double spent) {
        return verdict(rule)
                .or(() -> rule.seconds() > 0 && spent >= rule.seconds()
                        ? Optional.of(StopReason.TIME)
                        : Optional.empty());
    }

    boolean wantsMore(StopRule rule) {
        return verdict(rule).isEmpty() && pending.size() < left;
    }

    /** Returns the time that one worker still needs; NaN until the pilots have said how many replicas there will be. */
    double secondsNeeded(StopRule rule) {
        return verdict(rule).isPresent()
                ? 0
                : plan.piloting(estimation) || secondsEach == 0 ? Double.NaN : left * secondsEach;
    }

    int sent() {
        return pending.size();
    }

    int underWay() {
        return pending.underWay();
    }

    CompletableFuture<?> send(ResolvedExperiment.Entry from, BatchRunner runner) {
        entry = from;
        boolean pilot = plan.piloting(estimation);
        int index = estimation.of(plan.effort(), pilot).size() + pending.size();
        long number = (2L * plan.effort() + (pilot ? 1 : 0)) * NUMBERS_PER_KIND + index;
        return pending.send(runner, from.chain(), new Batch.Estimate(point, number, plan.effort()));
    }

    /** Takes the next replica if it has come in, and returns its worker's time. Throws what a failed one threw. */
    OptionalDouble collect(StopRule rule) {
        if (!pending.ready()) {
            return OptionalDouble.empty();
        }
        BatchResult<Replica> result = pending.take();
        Map<String, Double> figures = new HashMap<>(result.value().figures());
        figures.put(Estimation.EFFORT, (double) plan.effort());
        if (plan.piloting(estimation)) {
            figures.put(Estimation.PILOT, 1.0);
        }
        List<Map<String, Double>> replicas = new ArrayList<>(estimation.replicas());
        replicas.add(figures);
        if (left == 1 && !figures.containsKey(Estimation.PILOT)) {
            // A finished estimate replaces one of linklab 1.1.0, whose stop was biased.
            replicas.removeIf(replica -> Estimation.effortOf(replica) == 0);
        }
        ResolvedExperiment.Entry from = Objects.requireNonNull(entry);
        Map<String, Double> floors = new HashMap<>(estimation.floors());
        if (estimation.of(plan.effort(), true).size() == 0) {
            floors = new HashMap<>(from.floors().apply(point.x()));
            floors.putAll(result.value().floors());
        }
        estimation = new Estimation(estimation.method(), replicas, floors, from.estimator());
        decodings += figures.getOrDefault(Replica.DECODINGS, 0.0).longValue();
        secondsEach = result.seconds();
        judgedFor = Double.NaN;
        verdict(rule);
        return OptionalDouble.of(secondsEach);
    }

    void discardPending() {
        pending.cancel();
        // Or a finished point would keep its plugins loaded.
        entry = null;
    }
}
