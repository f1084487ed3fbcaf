package org.linklab.report.foreign;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.linklab.api.Axis;
import org.linklab.simulation.results.Interval;

/**
 * A curve that was measured elsewhere.
 *
 * @param file where it was read from
 * @param points by increasing x; their error counts are 0 where the file has none
 * @param n with {@code k}, the size of its code, as the user states it; 0 if that is not known
 */
public record ForeignCurve(String label, String file, Axis axis, List<Point> points, int n, int k) {
    /** Makes a curve of unknown size. */
    public ForeignCurve(String label, String file, Axis axis, List<Point> points) {
        this(label, file, axis, points, 0, 0);
    }
    /** The most points in one file. */
    public static final int MAX_POINTS = 20_000;

    static final int MAX_CURVES = 100;

    /** Where the rate of a point comes from. */
    public enum Basis {
        MEASURED,
        ESTIMATE,
        DOUBTFUL_ESTIMATE
    }

    /**
     * A point.
     *
     * @param frames with {@code errors}, 0 if the file does not say
     * @param stated the 95% interval that linklab wrote beside it
     */
    public record Point(double x, double bler, long frames, long errors, Optional<Interval> stated, Basis basis) {
        private static final double Z95 = 1.96;
        private static final long MOST_ERRORS = 1L << 30;

        public Point(double x, double bler, long frames, long errors) {
            this(x, bler, frames, errors, Optional.empty(), Basis.MEASURED);
        }

        public Optional<Interval> interval() {
            return stated.isEmpty() && frames > 0 ? Optional.of(Interval.clopperPearson(errors, frames)) : stated;
        }

        public boolean estimated() {
            return basis != Basis.MEASURED;
        }

        public boolean doubtful() {
            return basis == Basis.DOUBTFUL_ESTIMATE;
        }

        /** Returns its errors, or as many as would give its interval; 0 if neither is known. */
        public long evidence() {
            if (frames > 0 || stated.isEmpty() || bler == 0) {
                return errors;
            }
            double width = stated.get().high() - stated.get().low();
            if (estimated() || bler < 1.0 / MOST_ERRORS) {
                return (long) Math.min(MOST_ERRORS, Math.max(1, Math.pow(2 * Z95 * bler / width, 2)));
            }
            long few = 0;
            long enough = MOST_ERRORS;
            while (enough - few > 1) {
                long count = Math.min(2 * few + 1, (few + enough) / 2);
                Interval interval = Interval.clopperPearson(count, Math.round(count / bler));
                // The slack covers the rounding of a written interval.
                boolean wider = interval.high() - interval.low() > 1.00002 * width;
                few = wider ? count : few;
                enough = wider ? enough : count;
            }
            return enough;
        }
    }

    public ForeignCurve {
        points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    }

    /** Says so if the rate between two operating points rests on an estimate. */
    public String remarkBetween(double from, double to) {
        List<Point> ends = points.stream()
                .filter(point -> point.x() == from || point.x() == to)
                .toList();
        return ends.stream().anyMatch(Point::doubtful)
                ? "from a doubtful estimate"
                : ends.stream().anyMatch(Point::estimated) ? "estimated" : "";
    }

    /** Returns this curve under another label. */
    public ForeignCurve labelled(String text) {
        return new ForeignCurve(text, file, axis, points, n, k);
    }

    /** Returns this as the curve of an (n,k) code. */
    public ForeignCurve sized(int length, int messageBits) {
        return new ForeignCurve(label, file, axis, points, length, messageBits);
    }
}
