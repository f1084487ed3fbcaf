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

    /** Returns the ruler with the scale's own limits, or else between round values that hold a range. */
    static Ruler spanning(Scale scale, double least, double most, double start, double end) {
        if (scale.limits().isEmpty()) {
            return rounded(scale, least, most, start, end);
        }
        double from = scale.limits().get(0);
        double to = scale.limits().get(1);
        return new Ruler(
                scale,
                position(scale, from),
                position(scale, to),
                rounded(scale, from, to, start, end).step,
                start,
                end);
    }

    private static double position(Scale scale, double value) {
        return scale.logarithmic() ? StrictMath.log10(value) : value;
    }

    private static Ruler rounded(Scale scale, double least, double most, double start, double end) {
        double length = Math.abs(end - start);
        if (scale.logarithmic()) {
            double high = Math.ceil(StrictMath.log10(most) - SLACK);
            double low = Math.min(high - 1, Math.floor(StrictMath.log10(least) + SLACK));
            return new Ruler(
                    scale, low, high, Math.ceil((high - low) / Math.max(2, Math.min(13, length / 17))), start, end);
        }
        double steps = Math.max(2, Math.min(MOST_STEPS, length / 24));
        double pad = most - least > SLACK * Math.abs(most) ? 0 : least == 0 ? 0.5 : Math.abs(least) / 4;
        double span = most - least + 2 * pad;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(span / steps)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> span / (factor * decade) <= steps + SLACK)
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

    /** Returns this with more steps at its high end, or for a negative number at its low end. */
    Ruler stretched(int steps) {
        return new Ruler(scale, low + step * Math.min(0, steps), high + step * Math.max(0, steps), step, start, end);
    }

    /** Returns the value at a position between {@code low} and {@code high}. */
    double value(double position) {
        return scale.logarithmic() ? StrictMath.pow(10, position) : position;
    }

    /** Returns a ruler that ends just outside a range, and not at round values, unless it shows decades or has limits. */
    Ruler tightened(double least, double most) {
        if (!scale.limits().isEmpty()) {
            return this;
        }
        if (!scale.labels().isEmpty()) {
            double from = position(scale, scale.labels().firstKey());
            double to = position(scale, scale.labels().lastKey());
            double margin = from == to
                    ? 0.5
                    : (to - from)
                            / (scale.logarithmic() ? 25 : 2 * scale.labels().size() - 2);
            return new Ruler(scale, from - margin, to + margin, step, start, end);
        }
        double pad = (most - least) / 40;
        return scale.logarithmic() || pad < step / 100
                ? this
                : new Ruler(scale, least - pad, most + pad, step, start, end);
    }

    double place(double value) {
        return along(position(scale, value));
    }

    private double along(double value) {
        return start + (end - start) * (value - low) / (high - low);
    }

    List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        scale.labels().forEach((value, label) -> ticks.add(new Tick(place(value), label, "")));
        boolean fewDecades = Math.floor(high + SLACK) - Math.ceil(low - SLACK) < 1;
        for (long i = (long) Math.floor(low / step); scale.labels().isEmpty() && i * step <= high + SLACK * step; i++) {
            double value = i * step;
            String digits = digits(value);
            ticks.add(scale.logarithmic() ? new Tick(along(value), "10", digits) : new Tick(along(value), digits, ""));
            for (int minor = 2; scale.logarithmic() && step == 1 && minor <= 9; minor++) {
                boolean named = fewDecades && (minor == 2 || minor == 5);
                ticks.add(new Tick(
                        along(value + StrictMath.log10(minor)), named ? minor + "\u00b710" : "", named ? digits : ""));
            }
        }
        ticks.removeIf(tick -> tick.place < Math.min(start, end) - 1e-6 || tick.place > Math.max(start, end) + 1e-6);
        return ticks;
    }

    private String digits(double value) {
        boolean millions = step >= 1e5 && high >= 1e6;
        String unit = value == 0 ? "" : millions ? "M" : step >= 1e3 ? "k" : "";
        return Numbers.format(value / (millions ? 1e6 : step >= 1e3 ? 1e3 : 1)).replace('-', '\u2212') + unit;
    }
}
