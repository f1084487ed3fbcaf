package org.linklab.polar.engine.list;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Counter;
import org.linklab.api.Signal;

/** The work of a list as the textbook does it, which is the same for every frame. Shortcuts save time, and do not show. */
final class TextbookWork {
    private TextbookWork() {}

    static List<Counter> of(long updates) {
        return List.of(constant(Counter.UPDATES, updates));
    }

    /** Adds the time steps of a circuit with unlimited parallelism. */
    static List<Counter> of(long updates, long steps) {
        return List.of(constant(Counter.UPDATES, updates), constant("steps", steps));
    }

    private static Counter constant(String name, long count) {
        Counter counter = new Counter(name);
        IntStream.range(0, Signal.FRAMES).forEach(frame -> counter.set(frame, count));
        return counter;
    }
}
