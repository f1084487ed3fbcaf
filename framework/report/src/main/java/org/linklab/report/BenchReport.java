package org.linklab.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.linklab.analysis.bench.Measurement;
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
        boolean peer = all.stream().anyMatch(each -> each.peer().isPresent());
        List<Map<String, Object>> rows =
                all.stream().map(each -> row(each, full, peer)).toList();
        Table table = new Table(List.copyOf(rows.get(0).keySet()));
        rows.forEach(row -> table.addRow(List.copyOf(row.values())));
        return table;
    }

    private static Map<String, Object> row(Measurement each, boolean full, boolean peer) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("label", each.label());
        if (full) {
            row.put("code", each.chain().shown().code());
            row.put("decoder", each.chain().shown().decoder());
            row.put("x_name", each.point().axis().column());
        }
        row.put(full ? "x" : each.point().axis().column(), each.point().x());
        row.put("frames_per_s", Table.Figure.of("%.0f", each.framesPerSecond()));
        row.put(
                "info_bits_per_s",
                Table.Figure.of("%.3e", each.framesPerSecond() * each.chain().k()));
        for (Step step : Step.values()) {
            row.put(
                    step.name().toLowerCase(Locale.ROOT) + (full ? "_percent" : "%"),
                    Table.Figure.of("%.1f", 100 * each.shares().getOrDefault(step, 0.0)));
        }
        row.put(full ? "latency_median_us" : "median_us", Table.Figure.of("%.1f", (double) each.medianNanos() / 1e3));
        row.put(full ? "latency_p99_us" : "p99_us", Table.Figure.of("%.1f", (double) each.tailNanos() / 1e3));
        row.put("bler", Table.Figure.of("%.2e", each.tally().bler()));
        if (peer) {
            double theirs = each.peer().map(Measurement.Peer::framesPerSecond).orElse(Double.NaN);
            row.put("peer_frames_per_s", Table.Figure.of("%.0f", theirs));
            row.put("ratio", Table.Figure.of("%.1f", each.framesPerSecond() / theirs));
            row.put("peer_work", each.peer().map(Measurement.Peer::work).orElse(""));
            if (full) {
                row.put(
                        "peer_arguments",
                        each.peer().map(Measurement.Peer::arguments).orElse(""));
            }
        }
        return row;
    }

    /** Writes bench.csv and the chart, and returns a sentence about each file that could not be drawn. */
    public static List<String> write(String title, List<Measurement> all, Path folder) {
        RunReport.text(folder.resolve(CSV), table(all, Table.Format.CSV).write(Table.Format.CSV));
        List<BarChart.Bar> bars = new ArrayList<>();
        for (Measurement each : all) {
            String label = each.label() + " at " + Numbers.format(each.point().x())
                    + (each.point().axis().decibels() ? " dB" : "");
            bars.add(bar(label, each.framesPerSecond()));
            each.peer().ifPresent(peer -> bars.add(bar("AFF3CT, " + peer.work(), peer.framesPerSecond())));
        }
        return RunReport.plot(new BarChart(title, "Frames per second", bars).draw(), folder, "bench");
    }

    private static BarChart.Bar bar(String label, double rate) {
        return new BarChart.Bar(label, rate, String.format(Locale.ROOT, "%,.0f", rate));
    }
}
