package org.linklab.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.linklab.analysis.bench.Measurement;
import org.linklab.analysis.bench.Spread;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.Step;
import org.linklab.report.plot.BarChart;

/** The table and the chart of a benchmark. */
public final class BenchReport {
    public static final String CSV = "bench.csv";

    private BenchReport() {}

    /** Returns a table that fits a terminal for text, and the full one for CSV and JSON. */
    public static Table table(List<Measurement> all, Table.Format format) {
        boolean full = format != Table.Format.TEXT;
        boolean peer = all.stream().anyMatch(each -> !each.peers().isEmpty());
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Measurement each : all) {
            for (int setting = 0; setting < Math.max(1, each.peers().size()); setting++) {
                rows.add(row(each, full));
                if (peer) {
                    addPeer(each.peers().stream().skip(setting).findFirst(), full, rows.get(rows.size() - 1));
                }
            }
        }
        Table table = new Table(List.copyOf(rows.get(0).keySet()));
        rows.forEach(row -> table.addRow(List.copyOf(row.values())));
        return table;
    }

    private static Map<String, Object> row(Measurement each, boolean full) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("label", each.label());
        if (full) {
            row.put("code", each.chain().shown().code());
            row.put("decoder", each.chain().shown().decoder());
            row.put("x_name", each.point().axis().column());
        }
        row.put(full ? "x" : each.point().axis().column(), each.point().x());
        put("frames_per_s", "%.0f", each.framesPerSecond(), full, row);
        row.put(
                "info_bits_per_s",
                Table.Figure.of(
                        "%.3e", each.framesPerSecond().median() * each.chain().k()));
        for (Step step : Step.values()) {
            row.put(
                    step.name().toLowerCase(Locale.ROOT) + (full ? "_percent" : "%"),
                    Table.Figure.of("%.1f", 100 * each.shares().getOrDefault(step, 0.0)));
        }
        row.put(full ? "latency_median_us" : "median_us", Table.Figure.of("%.1f", (double) each.medianNanos() / 1e3));
        row.put(full ? "latency_p99_us" : "p99_us", Table.Figure.of("%.1f", (double) each.tailNanos() / 1e3));
        row.put("bler", Table.Figure.of("%.2e", each.tally().bler()));
        return row;
    }

    private static void addPeer(Optional<Measurement.Peer> peer, boolean full, Map<String, Object> row) {
        Spread none = new Spread(Double.NaN, Double.NaN, Double.NaN);
        row.put(
                "peer_frames_per_s",
                Table.Figure.of(
                        "%.0f",
                        peer.map(Measurement.Peer::framesPerSecond).orElse(none).median()));
        put("ratio", "%.1f", peer.map(Measurement.Peer::ratio).orElse(none), full, row);
        row.put("peer_work", peer.map(Measurement.Peer::work).orElse(""));
        if (full) {
            row.put("peer_arguments", peer.map(Measurement.Peer::arguments).orElse(""));
        }
    }

    /** Puts a median, and the range of the rounds: in two columns, or in a terminal as a share of the median. */
    private static void put(String column, String pattern, Spread spread, boolean full, Map<String, Object> row) {
        row.put(column, Table.Figure.of(pattern, spread.median()));
        if (full) {
            row.put(column + "_min", Table.Figure.of(pattern, spread.least()));
            row.put(column + "_max", Table.Figure.of(pattern, spread.greatest()));
        } else {
            row.put(
                    column.equals("ratio") ? "ratio_spread%" : "spread%",
                    Table.Figure.of("%.0f", 100 * (spread.greatest() - spread.least()) / spread.median()));
        }
    }

    /** Writes bench.csv and the chart, and returns a sentence about each file that could not be drawn. */
    public static List<String> write(String title, List<Measurement> all, Path folder) {
        RunReport.text(folder.resolve(CSV), table(all, Table.Format.CSV).write(Table.Format.CSV));
        List<BarChart.Bar> bars = new ArrayList<>();
        for (Measurement each : all) {
            String label = each.label() + " at " + Numbers.format(each.point().x())
                    + (each.point().axis().decibels() ? " dB" : "");
            bars.add(bar(label, each.framesPerSecond().median()));
            each.peers()
                    .forEach(peer -> bars.add(
                            bar("AFF3CT, " + peer.work(), peer.framesPerSecond().median())));
        }
        return RunReport.plot(new BarChart(title, "Frames per second", bars).draw(), folder, "bench");
    }

    private static BarChart.Bar bar(String label, double rate) {
        return new BarChart.Bar(label, rate, String.format(Locale.ROOT, "%,.0f", rate));
    }
}
