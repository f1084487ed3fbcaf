package org.linklab.cli.codes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.library.codes.CodeSheet;
import org.linklab.report.RunReport;
import org.linklab.report.Table;
import org.linklab.simulation.results.AtomicFile;
import org.linklab.simulation.results.WriteFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a resolved code, or exports it. */
@Command(name = "describe", description = "Show a code's rate, sets, taps, CRC and decoders, or export its matrices.")
final class DescribeCommand implements Callable<Integer> {
    @Option(names = "--code", required = true, paramLabel = "CODE", description = "The code, or a preset.")
    String codeText = "";

    @Option(
            names = "--modulator",
            paramLabel = "MODULATOR",
            description = "Also show what this modulator sends for a codeword, such as its grid.")
    String modulator = "";

    @Option(names = "--harq", paramLabel = "SCHEME", description = "Also show what each round of this scheme carries.")
    String harq = "";

    @Option(
            names = "--export",
            paramLabel = "WHAT",
            description = "Print the code in a file format: generator or parity (dense text), alist (parity checks),"
                    + " generator-alist, or one of the code's own, which the plain description lists.")
    String export = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the export to this file.")
    @Nullable
    Path out;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Plot each bit channel's capacity and row weight, as .svg, .png or .pdf.")
    @Nullable
    Path plot;

    @Option(names = "--ebn0", paramLabel = "DB", description = "Plot for AWGN at this Eb/N0.")
    String ebn0 = "";

    @Option(names = "--esn0", paramLabel = "DB", description = "Plot for AWGN at this Es/N0.")
    String esn0 = "";

    @Option(names = "--erasure", paramLabel = "P", description = "Plot for the BEC (the default, at 0.5).")
    String erasure = "";

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        if (out != null && export.isEmpty()) {
            throw new BadInputException("--out is for an export; add one, such as --export generator");
        }
        long points =
                Stream.of(ebn0, esn0, erasure).filter(text -> !text.isEmpty()).count();
        if (points > (plot == null ? 0 : 1)) {
            throw new BadInputException("give at most one of --ebn0, --esn0 and --erasure, and only with --plot");
        }
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            CodeSheet sheet = new CodeSheet(new ChainResolver(catalogue, Path.of("")), codeText);
            Warnings.show(sheet.warnings());
            if (plot != null) {
                Axis axis = !ebn0.isEmpty() ? Axis.EBN0 : !esn0.isEmpty() ? Axis.ESN0 : Axis.ERASURE;
                RunReport.plot(sheet.bitChannelPlot(axis, points == 0 ? "0.5" : ebn0 + esn0 + erasure), plot);
            }
            if (export.isEmpty()) {
                Table table = modulator.isBlank() ? sheet.description() : sheet.description(modulator);
                if (!harq.isBlank()) {
                    sheet.rounds(harq).forEach(table::add);
                }
                format.print(table);
            } else {
                write(sheet.export(export));
            }
        }
        return Exit.DONE;
    }

    private void write(String text) {
        if (out == null) {
            Streams.OUT.print(text);
            return;
        }
        try {
            AtomicFile.write(out, text);
        } catch (IOException e) {
            throw WriteFailure.of(out, e);
        }
    }
}
