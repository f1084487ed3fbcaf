package org.linklab.polar.engine.list;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Counter;
import org.linklab.api.Signal;

/** The work of a list as the textbook does it, which is the same for every frame. Shortcuts save time, and do not show. */
final class TextbookWork {
    private TextbookWork() {}

    static List<Counter> of(long updates) {
        Counter counter = new Counter(Counter.UPDATES);
        IntStream.range(0, Signal.FRAMES).forEach(frame -> counter.set(frame, updates));
        return List.of(counter);
    }
}
