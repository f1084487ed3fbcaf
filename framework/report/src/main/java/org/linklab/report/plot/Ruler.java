package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.linklab.api.text.Numbers;

/**
 * An axis with its range settled and placed on the page.
 *
 * @param low with {@code high}, the range, as exponents of ten if the scale is logarithmic
 * @param start with {@code end}, where those two lie on the page
 */
record Ruler(Scale scale, double low, double high, double step, double start, double end) {
    private static final double SLACK = 1e-9;
    private static final int MOST_STEPS = 8;

    /**
     * A grid line.
     *
     * @param label empty for a minor one
     * @param exponent set small and raised after the label; may be empty
     */
    record Tick(double place, String label, String exponent) {}

    /** Returns the ruler between round values that holds a range. */
    static Ruler spanning(Scale scale, double least, double most, double start, double end) {
        if (scale.logarithmic()) {
            double high = Math.ceil(StrictMath.log10(most) - SLACK);
            double low = Math.min(high - 1, Math.floor(StrictMath.log10(least) + SLACK));
            return new Ruler(scale, low, high, Math.ceil((high - low) / 12), start, end);
        }
        double pad = most - least > SLACK * Math.abs(most) ? 0 : least == 0 ? 0.5 : Math.abs(least) / 4;
        double span = most - least + 2 * pad;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(span / MOST_STEPS)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> span / (factor * decade) <= MOST_STEPS + SLACK)
                        .findFirst()
                        .orElse(10);
        return new Ruler(
                scale,
                step * Math.floor((least - pad) / step + SLACK),
                step * Math.ceil((most + pad) / step - SLACK),
                step,
                start,
                end);
    }

    /** Returns a linear ruler that ends just outside a range, and not at round values. */
    Ruler tightened(double least, double most) {
        double pad = (most - least) / 40;
        return scale.logarithmic() || pad < step / 100
                ? this
                : new Ruler(scale, least - pad, most + pad, step, start, end);
    }

    double place(double value) {
        return along(scale.logarithmic() ? StrictMath.log10(value) : value);
    }

    private double along(double value) {
        return start + (end - start) * (value - low) / (high - low);
    }

    List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - SLACK); i * step <= high + SLACK * step; i++) {
            double value = i * step;
            String digits = digits(value);
            ticks.add(scale.logarithmic() ? new Tick(along(value), "10", digits) : new Tick(along(value), digits, ""));
            for (int minor = 2; scale.logarithmic() && step == 1 && value < high && minor <= 9; minor++) {
                ticks.add(new Tick(along(value + StrictMath.log10(minor)), "", ""));
            }
        }
        return ticks;
    }

    private String digits(double value) {
        boolean millions = step >= 1e5 && high >= 1e6;
        String unit = value == 0 ? "" : millions ? "M" : step >= 1e3 ? "k" : "";
        return Numbers.format(value / (millions ? 1e6 : step >= 1e3 ? 1e3 : 1)).replace('-', '\u2212') + unit;
    }
}
