package org.linklab.simulation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.linklab.simulation.engine.BatchRunner;

/**
 * Gives the next batch to the point that has had the least time, so that all curves take shape early. A step looks only
 * at the points with batches under way, so its cost does not grow with the run.
 */
final class Scheduler {
    private record Turn(double seconds, SeriesRun series, PointRun point) {}

    private final BatchRunner runner;
    private final Runnable onArrival;
    private final NavigableSet<Turn> waiting = new TreeSet<>(Comparator.comparingDouble(Turn::seconds)
            .thenComparingLong(turn -> turn.series.number())
            .thenComparingDouble(turn -> turn.point.x()));
    private final Map<PointRun, Turn> turns = new HashMap<>();
    private final Map<PointRun, SeriesRun> busy = new LinkedHashMap<>();
    private final Pace pace = new Pace();

    /** Any thread may run {@code onArrival}, when there is something to collect. */
    Scheduler(BatchRunner runner, Runnable onArrival) {
        this.runner = runner;
        this.onArrival = onArrival;
    }

    BatchRunner runner() {
        return runner;
    }

    Pace pace() {
        return pace;
    }

    /** Puts a point in line, if it wants a batch. */
    void offer(SeriesRun series, PointRun point) {
        Optional.ofNullable(turns.remove(point)).ifPresent(waiting::remove);
        if (series.admits(point) && point.wantsBatch()) {
            Turn turn = new Turn(point.workerSeconds() + point.sent() * runner.batchSeconds(), series, point);
            turns.put(point, turn);
            waiting.add(turn);
        }
    }

    /** Shares the time since the last step among the busy points, counts what has come in, and sends more. */
    void step(double elapsed) {
        int sent = busy.keySet().stream().mapToInt(PointRun::sent).sum();
        busy.keySet().forEach(point -> point.charge(elapsed * point.sent() / Math.max(1, sent)));
        long frames = 0;
        double workerSeconds = 0;
        for (Map.Entry<PointRun, SeriesRun> entry : new LinkedHashMap<>(busy).entrySet()) {
            PointRun point = entry.getKey();
            frames -= point.decodings();
            workerSeconds -= point.workerSeconds();
            entry.getValue().collect(point, this);
            frames += point.decodings();
            workerSeconds += point.workerSeconds();
            offer(entry.getValue(), point);
        }
        busy.keySet().removeIf(point -> point.sent() == 0);
        pace.add(elapsed, frames, workerSeconds);
        dispatch();
    }

    private void dispatch() {
        int underWay = busy.keySet().stream().mapToInt(PointRun::underWay).sum();
        while (underWay < runner.slots() && !waiting.isEmpty()) {
            Turn next = waiting.first();
            if (next.series.admits(next.point) && next.point.wantsBatch()) {
                busy.put(next.point, next.series);
                var unused = next.series.send(next.point, runner).whenComplete((result, fault) -> onArrival.run());
                underWay++;
            }
            offer(next.series, next.point);
        }
    }
}
