package org.linklab.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.CounterSums;
import org.linklab.api.OperatingPoint;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Tally;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.Throughput;

/** The points of a run as a table. */
public final class ResultTable {
    /** What has no meaning unless the decoder's input says which word is likelier. */
    private static final List<String> OF_LIKELIHOODS =
            List.of("ml_errors", "ml_lower_bound", "ml_share", "tie_share", "lost_share");

    private static final String RATE = "%.6e";
    private static final String SHORT_RATE = "%.2e";

    /** The cells of one row, by column. A column is shown if some row has it. */
    private interface Cells {
        void put(Series series, PointResult point, Map<String, Object> row);
    }

    private ResultTable() {}

    /** Returns the compact table for text, and the full one for CSV and JSON. */
    public static Table of(RunRecord run, Table.Format format) {
        return format == Table.Format.TEXT
                ? compact(Comparison.of(run, Bounds.NONE))
                : full(Comparison.of(run, Bounds.NONE));
    }

    /** Returns the table of {@code results.csv} for series that may be on different axes. */
    public static Table full(List<Series> series) {
        return full(Comparison.of(series));
    }

    /** Returns the table of {@code results.csv}. */
    public static Table full(Comparison comparison) {
        List<String> fixed = List.of(
                "label",
                "code",
                "decoder",
                "modulator",
                "channel",
                "n",
                "k",
                "x_name",
                "x",
                "frames",
                "block_errors",
                "bit_errors",
                "bler",
                "bler_low",
                "bler_high",
                "ber",
                "seconds",
                "stop_reason");
        List<Map<String, Object>> rows = rows(comparison, (series, point, row) -> {
            ChainSpec spec = series.chain().shown();
            Tally tally = point.tally();
            Interval interval = point.interval();
            List<Object> cells = List.of(
                    series.label(),
                    spec.code(),
                    spec.decoder(),
                    spec.modulator(),
                    spec.channel(),
                    series.chain().n(),
                    series.chain().k(),
                    series.axis().column(),
                    point.x(),
                    tally.frames(),
                    tally.blockErrors(),
                    tally.bitErrors(),
                    Table.Figure.of(RATE, point.bler()),
                    Table.Figure.of(RATE, interval.low()),
                    Table.Figure.of(RATE, interval.high()),
                    Table.Figure.of(RATE, ber(series, point)),
                    Table.Figure.of("%.3f", point.seconds()),
                    point.stopReason().word());
            IntStream.range(0, cells.size()).forEach(c -> row.put(fixed.get(c), cells.get(c)));
            row.put("detected_errors", tally.detectedErrors());
            row.put("undetected_errors", tally.undetectedErrors());
            row.put("ml_errors", tally.mlErrors());
            row.put("ml_lower_bound", Table.Figure.of(RATE, point.mlLowerBound()));
            row.put("seed", series.seed());
            row.put("stages", String.join(" ", spec.stages()));
            row.put("harq", spec.harq());
            if (series.axis().decibels()) {
                OperatingPoint at = series.chain().at(series.axis(), point.x());
                double rate = 10 * StrictMath.log10(at.rate());
                row.put("ebn0_db", Table.Figure.of("%.4f", point.x() - (series.axis() == Axis.ESN0 ? rate : 0)));
                row.put("esn0_db", Table.Figure.of("%.4f", point.x() + (series.axis() == Axis.EBN0 ? rate : 0)));
                row.put("sigma", Table.Figure.of(RATE, Math.sqrt(at.noiseVariance())));
            }
            harq(series, point, RATE, row);
            counters(tally, name -> true, row);
            method(point, true, row);
            StudyCells.apply(series, point, true, row);
        });
        rows.addAll(foreignRows(comparison, true));
        return table(fixed, rows);
    }

    /** Returns a table that fits a terminal. A point with no errors shows the upper end of its interval. */
    public static Table compact(Comparison comparison) {
        boolean estimates = comparison.series().stream()
                .flatMap(series -> series.points().stream())
                .anyMatch(PointResult::estimated);
        IdentityHashMap<Series, Set<String>> varying = new IdentityHashMap<>();
        boolean detects = comparison.series().stream()
                .flatMap(series -> series.points().stream())
                .anyMatch(point -> point.tally().detectedErrors() > 0);
        List<Map<String, Object>> rows = rows(comparison, (series, point, row) -> {
            Tally tally = point.tally();
            Interval interval = point.interval();
            row.put("label", series.label());
            row.put(series.axis().column(), point.x());
            row.put("frames", tally.frames());
            row.put("errors", tally.blockErrors());
            if (detects) {
                row.put("undetected", tally.undetectedErrors());
            }
            Object high = Table.Figure.of(SHORT_RATE, interval.high());
            row.put("bler", point.bler() == 0 ? "<" + high : Table.Figure.of(SHORT_RATE, point.bler()));
            row.put("95% interval", Table.Figure.of(SHORT_RATE, interval.low()) + " - " + high);
            row.put("ber", Table.Figure.of(SHORT_RATE, ber(series, point)));
            if (comparison.mlBound()) {
                row.put("ml_lower_bound", Table.Figure.of(SHORT_RATE, point.mlLowerBound()));
            }
            row.put("seconds", Table.Figure.of("%.1f", point.seconds()));
            row.put("stop", point.stopReason().word());
            harq(series, point, SHORT_RATE, row);
            counters(tally, varying.computeIfAbsent(series, ResultTable::varyingCounters)::contains, row);
            if (estimates) {
                method(point, false, row);
            }
            StudyCells.apply(series, point, false, row);
        });
        rows.addAll(foreignRows(comparison, false));
        return table(List.of("label"), rows);
    }

    private static List<Map<String, Object>> foreignRows(Comparison comparison, boolean full) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (ForeignCurve curve : comparison.foreign()) {
            for (ForeignCurve.Point point : curve.points()) {
                Map<String, Object> row = new LinkedHashMap<>();
                row.put("label", curve.label());
                row.put(full ? "x" : curve.axis().column(), point.x());
                if (point.frames() > 0) {
                    row.put("frames", point.frames());
                    row.put(full ? "block_errors" : "errors", point.errors());
                }
                row.put("bler", Table.Figure.of(full ? RATE : SHORT_RATE, point.bler()));
                if (full) {
                    row.put("x_name", curve.axis().column());
                }
                ForeignCells.apply(point, full, row);
                rows.add(row);
            }
        }
        return rows;
    }

    private static void harq(Series series, PointResult point, String pattern, Map<String, Object> row) {
        Tally tally = point.tally();
        if (!tally.errorsAfterRound().isEmpty()) {
            row.put("mean_channel_uses", Table.Figure.of("%.3f", perFrame(tally.channelUses(), tally)));
            Throughput throughput = Throughput.of(series.chain(), point);
            row.put("throughput", Table.Figure.of("%.5f", throughput.bitsPerUse()));
            throughput.interval().ifPresent(limits -> {
                row.put("throughput_low", Table.Figure.of("%.5f", limits.low()));
                row.put("throughput_high", Table.Figure.of("%.5f", limits.high()));
            });
        }
        for (int round = 0; round < tally.errorsAfterRound().size(); round++) {
            double residual = perFrame(tally.errorsAfterRound().get(round), tally);
            row.put("bler_round_" + (round + 1), Table.Figure.of(pattern, residual));
        }
    }

    private static void counters(Tally tally, Predicate<String> shown, Map<String, Object> row) {
        tally.counters().forEach((name, counter) -> {
            boolean work = name.equals(CounterSums.WORK);
            if (counter.fractionBits() > 0) {
                row.put("mean_" + name, Table.Figure.of("%.6f", counter.mean()));
                row.put(name + "_max", Table.Figure.of("%.6f", counter.greatest()));
            } else if (work || shown.test(name)) {
                row.put(
                        "mean_" + name,
                        Table.Figure.of(work || counter.mean() >= 100 ? "%.1f" : "%.3f", counter.mean()));
                if (work) {
                    row.put("work_p99", counter.quantile(0.99));
                }
                row.put(name + "_max", counter.max());
            }
        });
    }

    /** A counter that is the same for every frame would only crowd a terminal. */
    private static Set<String> varyingCounters(Series series) {
        return series.points().stream()
                .map(PointResult::tally)
                .flatMap(tally -> tally.counters().entrySet().stream()
                        .filter(entry ->
                                entry.getValue().sum() != entry.getValue().max() * tally.frames()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static double perFrame(long count, Tally tally) {
        return (double) count / tally.frames();
    }

    private static double ber(Series series, PointResult point) {
        return point.bitErrorsPerFrame() / series.chain().k();
    }

    private static void method(PointResult point, boolean full, Map<String, Object> row) {
        row.put("method", point.estimated() ? point.estimation().estimator() : Estimation.COUNT);
        if (point.estimated()) {
            EstimateCells.apply(point, full, row);
        } else if (full) {
            point.doubt().ifPresent(doubt -> row.put("doubt", "an estimate is left out: " + doubt));
        }
    }

    /** Returns a sentence for each estimate that should not be trusted. */
    public static List<String> doubts(List<Series> all) {
        return all.stream()
                .flatMap(series -> series.points().stream()
                        .flatMap(point -> point.doubt().stream()
                                .map(reason -> "do not trust the estimate for " + series.label() + " at "
                                        + series.axis().key() + " " + Numbers.format(point.x()) + ": " + reason)))
                .toList();
    }

    private static List<Map<String, Object>> rows(Comparison comparison, Cells cells) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Series series : comparison.series()) {
            for (PointResult point : series.points()) {
                Map<String, Object> row = new LinkedHashMap<>();
                cells.put(series, point, row);
                if (!series.chain().memoryless()) {
                    OF_LIKELIHOODS.forEach(column -> row.replace(column, ""));
                }

                rows.add(row);
            }
        }
        return rows;
    }

    private static Table table(List<String> first, List<Map<String, Object>> rows) {
        Set<String> columns = new LinkedHashSet<>(first);
        rows.forEach(row -> columns.addAll(row.keySet()));
        Table table = new Table(List.copyOf(columns));
        rows.forEach(row -> table.addRow(
                columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
        return table;
    }
}
