package org.linklab.report.figure;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.analysis.Replica;
import org.linklab.api.text.Names;
import org.linklab.kernel.chain.Tally;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.report.plot.Mark;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.Throughput;

/** What a figure shows on its y axis. A name that is none of the usual ones is that of a decoder's counter. */
public record Quantity(String name) {
    public static final String FALSE_ALARM = "false-alarm";
    static final String REQUIRED = "required";
    static final String GAP = "gap";
    /** Stands beside an estimate that is not to be trusted. */
    static final String DOUBT = "?";

    /** The throughput of whichever curve is best at each point, as a link that adapts its code would have. */
    static final String ENVELOPE = "envelope";

    private static final List<String> RATES = List.of(FigureRequest.BLER, "ber", "undetected", FALSE_ALARM);
    private static final List<String> USUAL = Stream.concat(
                    RATES.stream(), Stream.of(REQUIRED, GAP, "seconds", "throughput", ENVELOPE))
            .toList();

    /** Returns the usual quantities, and some counters. */
    public static List<String> choices(Collection<String> counters) {
        return Stream.concat(USUAL.stream(), counters.stream()).distinct().toList();
    }

    /** Returns the counters of some series. */
    public static List<String> counters(List<Series> all) {
        return all.stream()
                .flatMap(series -> series.points().stream())
                .flatMap(point -> point.tally().counters().keySet().stream())
                .distinct()
                .toList();
    }

    /** Returns the quantity of a name, or throws {@link BadInputException}. A counter may be named as its column is. */
    public static Quantity named(String name, Collection<String> counters) {
        List<String> choices = choices(counters);
        return new Quantity(
                Names.choose("quantity", choices.contains(name) ? name : name.replaceFirst("^mean_", ""), choices));
    }

    /** Returns whether it belongs to a whole curve and a target, and not to a point. */
    boolean atTarget() {
        return name.equals(REQUIRED) || name.equals(GAP);
    }

    boolean isRate() {
        return RATES.contains(name);
    }

    /** Returns whether a series has this quantity. Where nothing is sent there are no errors, and elsewhere no false alarms. */
    boolean fits(Series series) {
        return !USUAL.contains(name) || name.equals("seconds") || series.noiseOnly() == name.equals(FALSE_ALARM);
    }

    String title() {
        return switch (name) {
            case FigureRequest.BLER -> "Block error rate";
            case "ber" -> "Bit error rate";
            case "undetected" -> "Undetected error rate";
            case FALSE_ALARM -> "False-alarm rate";
            case "seconds" -> "Time per frame (s)";
            case "throughput", ENVELOPE -> "Throughput (bits per use)";
            default -> "Mean " + name.replace('_', ' ') + " per frame";
        };
    }

    /** Returns the mark of a point, at some x, if the point has this quantity. */
    Optional<Mark> of(Series series, PointResult point, double x) {
        Tally tally = point.tally();
        double frames = (double) tally.frames();
        int k = series.chain().k();
        return switch (name) {
            case FigureRequest.BLER, FALSE_ALARM -> Optional.of(rate(point, x, Replica.BLER, 1, tally.blockErrors()));
            case "undetected" ->
                Optional.of(rate(point, x, Replica.UNDETECTED, 1, tally.undetectedErrors()))
                        .filter(mark -> mark.y() > 0);
            // Bit errors come in bursts, so their count alone gives no interval.
            case "ber" ->
                Optional.of(
                                point.estimated()
                                        ? rate(point, x, Replica.BIT_ERRORS, 1.0 / k, 0)
                                        : Mark.at(x, point.bitErrorsPerFrame() / k))
                        .filter(mark -> mark.y() > 0);
            case "seconds" -> Optional.of(Mark.at(x, point.workerSeconds() / frames));
            case "throughput", ENVELOPE -> {
                Throughput throughput = Throughput.of(series.chain(), point);
                Mark mark = Mark.at(x, throughput.bitsPerUse());
                yield Optional.of(marked(
                        throughput
                                .interval()
                                .map(limits -> mark.within(limits.low(), limits.high()))
                                .orElse(mark),
                        point.estimated(),
                        point.doubt().isPresent()));
            }
            default -> Optional.ofNullable(tally.counters().get(name)).map(counter -> Mark.at(x, counter.mean()));
        };
    }

    private static Mark rate(PointResult point, double x, String figure, double factor, long count) {
        if (!point.estimated()) {
            return counted(x, count, point.tally().frames());
        }
        Interval interval = point.estimation().interval(figure);
        Mark mark = Mark.at(x, factor * point.estimation().mean(figure))
                .within(factor * interval.low(), factor * interval.high());
        return marked(mark, true, point.doubt().isPresent());
    }

    static Mark foreign(ForeignCurve.Point point) {
        Mark mark = Mark.at(point.x(), point.bler());
        return marked(
                point.interval()
                        .map(interval -> point.bler() == 0
                                ? Mark.below(point.x(), interval.high())
                                : mark.within(interval.low(), interval.high()))
                        .orElse(mark),
                point.estimated(),
                point.doubtful());
    }

    static Mark marked(Mark mark, boolean estimated, boolean doubtful) {
        return estimated ? mark.asEstimate().noted(doubtful ? DOUBT : "") : mark;
    }

    static Mark counted(double x, long errors, long frames) {
        Interval interval = Interval.clopperPearson(errors, frames);
        return errors == 0
                ? Mark.below(x, interval.high())
                : Mark.at(x, (double) errors / frames).within(interval.low(), interval.high());
    }
}
