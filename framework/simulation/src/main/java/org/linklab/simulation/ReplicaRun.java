package org.linklab.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.StopReason;

/** The replicas of one point. They are taken strictly in the order of their numbers, so the end depends on the seed alone. */
final class ReplicaRun {
    private final Point point;
    private final Deque<CompletableFuture<BatchResult>> pending = new ArrayDeque<>();
    private Estimation estimation;
    private double secondsEach;

    // Judging the replicas takes a while, and is asked for at every step of a run.
    private double judgedFor = Double.NaN;
    private double wanted;
    private Optional<StopReason> verdict = Optional.empty();

    ReplicaRun(Point point, Estimation stored) {
        this.point = point;
        estimation = stored;
    }

    Estimation estimation() {
        return estimation;
    }

    /** Says whether the replicas, and not the counts, give the point's error rate. */
    void setInForce(boolean inForce) {
        String method = inForce ? Estimation.RARE : Estimation.COUNT;
        if (!method.equals(estimation.method())) {
            estimation = new Estimation(method, estimation.replicas(), estimation.floors());
        }
    }

    private void judge(StopRule rule) {
        if (judgedFor != rule.precision()) {
            judgedFor = rule.precision();
            verdict = rule.reached(estimation);
            int done = estimation.replicas().size();
            double guess = done < Estimation.MIN_REPLICAS
                    ? Estimation.MIN_REPLICAS
                    : done * Math.pow(estimation.precision() / judgedFor, 2);
            wanted = verdict.isPresent() ? 0 : Math.max(2, Math.min(StopRule.MAX_REPLICAS, guess) - done);
        }
    }

    Optional<StopReason> reached(StopRule rule, double spent) {
        judge(rule);
        return verdict.or(
                () -> rule.seconds() > 0 && spent >= rule.seconds() ? Optional.of(StopReason.TIME) : Optional.empty());
    }

    boolean wantsMore(StopRule rule) {
        judge(rule);
        return pending.size() < wanted;
    }

    /** Returns a guess at the time that one worker would still need. */
    double secondsNeeded(StopRule rule) {
        judge(rule);
        return wanted * secondsEach;
    }

    int sent() {
        return pending.size();
    }

    int underWay() {
        return (int) pending.stream().filter(each -> !each.isDone()).count();
    }

    CompletableFuture<BatchResult> send(Chain chain, Guide guide, BatchRunner runner) {
        if (estimation.floors().isEmpty() && pending.isEmpty()) {
            estimation = new Estimation(
                    estimation.method(), estimation.replicas(), guide.floors().apply(point.x()));
        }
        pending.addLast(runner.submit(
                chain, Batch.replica(point, estimation.replicas().size() + pending.size(), guide.light())));
        return pending.getLast();
    }

    /** Takes the next replica if it has come in, and returns its worker's time. Throws what a failed one threw. */
    OptionalDouble collect() {
        if (pending.isEmpty() || !pending.getFirst().isDone()) {
            return OptionalDouble.empty();
        }
        BatchResult result = pending.removeFirst().join();
        List<Map<String, Double>> replicas = new ArrayList<>(estimation.replicas());
        replicas.add(result.replica());
        estimation = new Estimation(estimation.method(), replicas, estimation.floors());
        judgedFor = Double.NaN;
        secondsEach = result.seconds();
        return OptionalDouble.of(secondsEach);
    }

    void discardPending() {
        pending.forEach(each -> each.cancel(false));
        pending.clear();
    }
}
