package org.linklab.cli.runs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.coding.Crc;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.ProgressLine;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.FormatOption;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.library.runs.RecordedRun;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

/** Follows runs to their end, tells the user of them, and works out the exit status. */
final class RunDisplay {
    private final FormatOption format;
    private final Interruption interruption;
    private final boolean several;
    private final ProgressLine progress = new ProgressLine();
    private final Set<String> labels = new HashSet<>();
    private final Set<String> conventions = new HashSet<>();
    private final List<Series> all = new ArrayList<>();
    private boolean defaultFrames;
    private int status = Exit.DONE;

    RunDisplay(FormatOption format, Interruption interruption, boolean several) {
        this.format = format;
        this.interruption = interruption;
        this.several = several;
    }

    void note(String message) {
        progress.clear();
        Streams.note(message);
    }

    private void fail(String message, int code) {
        note("linklab: " + message);
        status = Math.max(status, code);
    }

    /** Says what was started, with every default that was filled in. */
    void started(RecordedRun run, RecordedRun.Prepared prepared, List<String> started) {
        prepared.resolved().failures().forEach(failure -> fail(failure, Exit.FAILED));
        progress.clear();
        Warnings.show(prepared.resolved().warnings());
        defaultFrames = prepared.resolved().entries().stream()
                .allMatch(entry -> entry.plan().stop().frames() == StopRule.DEFAULT_FRAMES);
        for (Series series : run.run().series()) {
            if (started.contains(series.label()) && labels.add(series.label())) {
                ChainSpec chain = series.chain().shown();
                String parts = Stream.concat(
                                Stream.of(
                                        chain.code(),
                                        chain.decoder(),
                                        chain.modulator(),
                                        chain.channel(),
                                        chain.harq()),
                                chain.stages().stream())
                        .filter(part -> !part.isEmpty() && !part.equals("none"))
                        .collect(Collectors.joining("  "));
                long stored = series.points().stream()
                        .mapToLong(point -> point.tally().frames())
                        .sum();
                note(series.label() + ": (" + series.chain().n() + ","
                        + series.chain().k() + ")  " + parts + crcDegrees(prepared, series) + "  seed " + series.seed()
                        + (stored == 0 ? "" : "; going on from " + stored + " frames"));
                series.chain().convention().filter(conventions::add).ifPresent(sentences -> note("  " + sentences));
            }
        }
    }

    /** A CRC's notation is easily mistaken, so its degree is always shown. */
    private static String crcDegrees(RecordedRun.Prepared prepared, Series series) {
        try {
            return prepared.resolved().entries().stream()
                    .filter(entry -> entry.chain().description().equals(series.chain()))
                    .limit(1)
                    .flatMap(entry -> entry.chain().code().properties().entrySet().stream())
                    .filter(property -> property.getKey().endsWith(Crc.DEGREE))
                    .map(property -> "  " + property.getKey() + " " + property.getValue())
                    .collect(Collectors.joining());
        } catch (RuntimeException | LinkageError e) {
            // A plugin that cannot describe its code may still run; describe reports the fault.
            return "";
        }
    }

    /** Moves a run on by one step. Returns whether work is left. */
    boolean step(RecordedRun run) {
        boolean active = run.step();
        if (active) {
            progress.update(run.run()::progress);
        }
        return active;
    }

    void follow(RecordedRun run) {
        while (step(run) && !interruption.requested()) {
            Thread.onSpinWait();
        }
        run.run().stop();
        publish(run);
        labels.clear();
    }

    /** Writes the report, and prints the table. */
    void publish(RecordedRun run) {
        progress.clear();
        List<String> warnings = run.publish();
        RunRecord record = run.record();
        if (several && format.format != Table.Format.TEXT) {
            all.addAll(record.series());
        } else {
            format.print(ResultTable.of(record, format.format));
        }
        if (format.format == Table.Format.TEXT && !record.targets().isEmpty()) {
            Streams.OUT.println();
            format.print(run.targets());
        }
        warnings.forEach(Streams::say);
        List<Series> own = record.series().stream()
                .filter(series -> labels.contains(series.label()))
                .toList();
        own.stream()
                .filter(series -> !series.failure().isEmpty())
                .forEach(series -> fail(
                        series.label() + " failed: " + series.failure(),
                        run.run().refused() ? Exit.BAD_INPUT : Exit.FAILED));
        if (defaultFrames
                && own.stream()
                        .flatMap(series -> series.points().stream())
                        .anyMatch(point -> point.stopReason() == StopReason.FRAMES
                                && point.tally().frames() == StopRule.DEFAULT_FRAMES)) {
            note("Some points ended at " + StopRule.DEFAULT_FRAMES
                    + " frames; run again with a greater --frames to go on with them.");
        }
        note((interruption.requested() ? "Interrupted; the same command goes on from here. " : "") + "Report: "
                + run.path().resolve("report.html"));
    }

    /** Prints the one CSV or JSON table of several runs, and returns the exit status. */
    int finish() {
        if (!all.isEmpty()) {
            format.print(ResultTable.full(all));
        }
        return interruption.requested() ? Exit.INTERRUPTED : status;
    }
}
