package org.linklab.report.plot;

/**
 * What tells a curve from the others. Each is a number from 0, and wraps around.
 *
 * @param dash 0 for a solid line
 */
public record Look(int colour, int marker, int dash) {
    /** Returns the look of the n-th of some unrelated curves. */
    public static Look of(int index) {
        return new Look(index, index, 0);
    }
}
