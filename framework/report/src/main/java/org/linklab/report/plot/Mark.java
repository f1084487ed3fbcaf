package org.linklab.report.plot;

/**
 * A point of a plot.
 *
 * @param low with {@code high}, an interval of y, drawn as a bar unless both equal y
 * @param upperLimit whether y is only an upper limit; it then gets an arrow, and no line runs through it
 * @param note written beside it; may be empty
 */
public record Mark(double x, double y, double low, double high, boolean upperLimit, String note) {
    public static Mark at(double x, double y) {
        return new Mark(x, y, y, y, false, "");
    }

    public static Mark below(double x, double limit) {
        return new Mark(x, limit, limit, limit, true, "");
    }

    public Mark within(double from, double to) {
        return new Mark(x, y, from, to, upperLimit, note);
    }

    public Mark noted(String text) {
        return new Mark(x, y, low, high, upperLimit, text);
    }
}
