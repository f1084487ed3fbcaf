package org.linklab.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * The counters of a decoder that is made of other decoders. It has a counter for each name that any part has, and
 * {@link CountsWork} appears as the counter {@code work}.
 */
public final class CounterSums implements NamedCounters {
    /** The name under which {@link CountsWork} is counted. */
    public static final String WORK = "work";

    private record Feed(Decoder part, IntToLongFunction source, Counter sum) {}

    private final List<Counter> sums = new ArrayList<>();
    private final Feed[] feeds;

    /** Makes the sums for some decoders. */
    public CounterSums(Decoder... parts) {
        List<Feed> found = new ArrayList<>();
        for (Decoder part : parts) {
            List<Counter> named = part.ability(NamedCounters.class)
                    .map(NamedCounters::namedCounters)
                    .orElse(List.of());
            named.forEach(counter -> found.add(new Feed(part, counter::get, counter(counter.name()))));
            if (named.stream().noneMatch(counter -> counter.name().equals(WORK))) {
                part.ability(CountsWork.class).ifPresent(work -> found.add(new Feed(part, work::work, counter(WORK))));
            }
        }
        feeds = found.toArray(Feed[]::new);
    }

    /** Returns the counter of a name. A name that no part has gets a new one, for the whole decoder's own counts. */
    public Counter counter(String name) {
        for (Counter sum : sums) {
            if (sum.name().equals(name)) {
                return sum;
            }
        }
        Counter sum = new Counter(name);
        sums.add(sum);
        return sum;
    }

    /** Starts a block. */
    public void clear() {
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).clear();
        }
    }

    /** Adds what a part counted in the call that it has just finished, for the frames of that call. */
    @SuppressWarnings("ReferenceEquality")
    public void add(Decoder part, long frames) {
        for (Feed feed : feeds) {
            for (long left = feed.part == part ? frames : 0; left != 0; left &= left - 1) {
                int frame = Long.numberOfTrailingZeros(left);
                feed.sum.add(frame, feed.source.applyAsLong(frame));
            }
        }
    }

    @Override
    public List<Counter> namedCounters() {
        return Collections.unmodifiableList(sums);
    }
}
