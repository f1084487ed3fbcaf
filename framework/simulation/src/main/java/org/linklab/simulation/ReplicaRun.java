package org.linklab.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.rare.Replica;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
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
    private final Deque<CompletableFuture<BatchResult>> pending = new ArrayDeque<>();
    private @Nullable CompletableFuture<Guide> awaited;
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
            estimation = new Estimation(method, estimation.replicas(), estimation.floors());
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
        return verdict(rule).isEmpty() && awaited == null && pending.size() < left;
    }

    /** Returns the time that one worker still needs; NaN until the pilots have said how many replicas there will be. */
    double secondsNeeded(StopRule rule) {
        return verdict(rule).isPresent()
                ? 0
                : plan.piloting(estimation) || secondsEach == 0 ? Double.NaN : left * secondsEach;
    }

    int sent() {
        return pending.size() + (awaited == null ? 0 : 1);
    }

    int underWay() {
        return (int) pending.stream().filter(each -> !each.isDone()).count();
    }

    /** Sends the next replica, or starts to wait for its guide. */
    CompletableFuture<?> send(Chain chain, GuideCache guides, BatchRunner runner) {
        CompletableFuture<Guide> coming = guides.get(plan.effort());
        if (!coming.isDone() || coming.isCompletedExceptionally()) {
            awaited = coming;
            return coming;
        }
        Guide guide = coming.join();
        boolean pilot = plan.piloting(estimation);
        int index = estimation.of(plan.effort(), pilot).size() + pending.size();
        if (index == 0) {
            estimation = new Estimation(
                    estimation.method(), estimation.replicas(), guide.floors().apply(point.x()));
        }
        long number = (2L * plan.effort() + (pilot ? 1 : 0)) * NUMBERS_PER_KIND + index;
        pending.addLast(runner.submit(chain, Batch.replica(point, number, guide.light(), plan.effort())));
        return pending.getLast();
    }

    /** Takes the next replica if it has come in, and returns its worker's time. Throws what a failed one threw. */
    OptionalDouble collect(StopRule rule) {
        if (awaited != null && awaited.isDone()) {
            awaited.join();
            awaited = null;
        }
        if (pending.isEmpty() || !pending.getFirst().isDone()) {
            return OptionalDouble.empty();
        }
        BatchResult result = pending.removeFirst().join();
        Map<String, Double> figures = new HashMap<>(result.replica());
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
        estimation = new Estimation(estimation.method(), replicas, estimation.floors());
        decodings += figures.getOrDefault(Replica.DECODINGS, 0.0).longValue();
        secondsEach = result.seconds();
        judgedFor = Double.NaN;
        verdict(rule);
        return OptionalDouble.of(secondsEach);
    }

    void discardPending() {
        pending.forEach(each -> each.cancel(false));
        pending.clear();
        awaited = null;
    }
}
