package org.linklab.api;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.linklab.api.text.Names;

/**
 * A named count for each frame of a block, such as a decoder's iterations. A run reports its mean and its maximum. Like
 * a decision, a frame's count must depend on that frame's values alone.
 */
public final class Counter {
    /**
     * The name for the number of LLRs or metrics that a decoder computed: f and g in a tree, messages on the edges of a
     * graph, branches of a trellis. It is a rough unit that decoders of different families share.
     */
    public static final String UPDATES = "updates";

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,39}");

    private final String name;
    private final long[] counts = new long[Signal.FRAMES];

    /** Makes a counter. Its name becomes part of a column's, so it has lower-case letters, digits and underscores. */
    public Counter(String name) {
        this.name = checked(name);
    }

    /** Returns a name if it can be part of a column's, or throws {@link IllegalArgumentException}. */
    public static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + Names.brief(name) + "' cannot name a counter; use up to 40"
                    + " lower-case letters, digits and underscores, a letter first");
        }
        return name;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns a frame's count. */
    public long get(int frame) {
        return counts[frame];
    }

    /** Sets a frame's count, which is never negative. */
    public void set(int frame, long count) {
        if (count < 0) {
            throw new IllegalArgumentException("the counter " + name + " was set to " + count + ", which is below 0");
        }
        counts[frame] = count;
    }

    /** Adds to a frame's count. */
    public void add(int frame, long count) {
        set(frame, counts[frame] + count);
    }

    /** Sets the count of every frame to 0. */
    public void clear() {
        Arrays.fill(counts, 0);
    }
}
