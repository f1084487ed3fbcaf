package org.linklab.report.plot;

/**
 * A point of a plot.
 *
 * @param low with {@code high}, an interval of y, drawn as a bar unless both equal y
 * @param upperLimit whether y is only an upper limit; it then gets an arrow, and no line runs through it
 * @param note written beside it; may be empty
 * @param estimated whether y was estimated and not counted; its marker then gets a ring
 */
public record Mark(double x, double y, double low, double high, boolean upperLimit, String note, boolean estimated) {
    public static Mark at(double x, double y) {
        return new Mark(x, y, y, y, false, "", false);
    }

    public static Mark below(double x, double limit) {
        return new Mark(x, limit, limit, limit, true, "", false);
    }

    public Mark within(double from, double to) {
        return new Mark(x, y, from, to, upperLimit, note, estimated);
    }

    public Mark noted(String text) {
        return new Mark(x, y, low, high, upperLimit, text, estimated);
    }

    public Mark asEstimate() {
        return new Mark(x, y, low, high, upperLimit, note, true);
    }
}
