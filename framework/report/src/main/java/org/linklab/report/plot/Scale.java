package org.linklab.report.plot;

/**
 * An axis of a plot. Its range follows the data.
 *
 * @param logarithmic if so, values of 0 or less are left out
 */
public record Scale(String title, boolean logarithmic) {
    public static Scale linear(String title) {
        return new Scale(title, false);
    }

    public static Scale log(String title) {
        return new Scale(title, true);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}
