package org.linklab.report.plot;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.linklab.api.BadInputException;

/**
 * An axis of a plot.
 *
 * @param logarithmic if so, values of 0 or less are left out
 * @param limits its two ends; empty for a range that follows the data
 * @param labels its ticks by value; empty for round numbers
 */
public record Scale(String title, boolean logarithmic, List<Double> limits, SortedMap<Double, String> labels) {
    public Scale(String title, boolean logarithmic) {
        this(title, logarithmic, List.of(), new TreeMap<>());
    }

    public static Scale linear(String title) {
        return new Scale(title, false);
    }

    public static Scale log(String title) {
        return new Scale(title, true);
    }

    /** Returns this with two ends, or with none. */
    public Scale between(List<Double> ends) {
        if (logarithmic && !ends.isEmpty() && ends.get(0) <= 0) {
            throw new BadInputException("the axis '" + title + "' is logarithmic; give it limits above 0");
        }
        return new Scale(title, logarithmic, ends, labels);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}
