package org.linklab.polar.engine.ml;

import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;

/**
 * Finds out in a few seconds whether searching the frames of a block is hopeless. The work of a frame has a long tail,
 * so this judges by the median: it tries one frame after another with a limit, until the slow or the quick ones lead.
 */
final class SearchTrial {
    /** Fewer open frames than this are always searched. */
    private static final int MANY = 32;

    /** With so many open, the point is one at which the small lists prove next to nothing. */
    private static final int NEARLY_ALL = 58;

    private static final long SLOW_STEPS = 40_000_000;
    private static final long SLOW_STEPS_IF_NEARLY_ALL = 5_000_000;
    private static final int SLOW_LEAD = 6;
    private static final int QUICK_LEAD = 3;

    private SearchTrial() {}

    /** Leaves the jobs as they are, and works in {@code scratch}. */
    static boolean hopeless(TreeSearch search, ChannelLlrs channel, Job[] open, int count, Job scratch) {
        if (count < MANY) {
            return false;
        }
        long steps = count >= NEARLY_ALL ? SLOW_STEPS_IF_NEARLY_ALL : SLOW_STEPS;
        int lead = 0;
        for (int j = 0; j < count && lead > -QUICK_LEAD && lead < SLOW_LEAD; j++) {
            scratch.frame = open[j].frame;
            scratch.take(open[j]);
            lead += search.run(channel, scratch, steps) ? -1 : 1;
        }
        return lead == SLOW_LEAD;
    }
}
