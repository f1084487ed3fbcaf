package org.linklab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.report.BitChannelPlot;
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
            ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
            Component<CodeFactory> part = resolver.component(PluginKind.CODE, codeText);
            Code code = resolver.code(codeText);
            Warnings.show(resolver.warnings());
            if (plot != null) {
                plot(part, code, plot);
            }
            if (export.isEmpty()) {
                format.print(part.call(factory -> description(part, code, resolver)));
            } else {
                write(part.call(factory -> CodeExport.write(code, export)));
            }
        }
        return Main.DONE;
    }

    private static Table description(Component<CodeFactory> part, Code code, ChainResolver resolver) {
        Table table = new Table("property", "value");
        PluginJar jar = part.plugin().bundle();
        table.add("code", part.arguments().resolved());
        table.add("bundle", jar.name() + " " + jar.version());
        table.add("n", Integer.toString(code.length()));
        table.add("k", Integer.toString(code.messageBits()));
        table.add("rate", Numbers.format((double) code.messageBits() / code.length()));
        table.add("codeword", code.kind().words());
        code.properties().forEach(table::add);
        table.add("default decoder", code.defaultDecoder());
        table.add("decoders", String.join(" ", resolver.decodersFor(code)));
        table.add("exports", String.join(" ", CodeExport.formats(code)));
        return table;
    }

    private void plot(Component<CodeFactory> part, Code code, Path file) {
        Axis axis = !ebn0.isEmpty() ? Axis.EBN0 : !esn0.isEmpty() ? Axis.ESN0 : Axis.ERASURE;
        String text = ebn0 + esn0 + erasure;
        double x = text.isEmpty() ? 0.5 : axis.decibels() ? Numbers.real(text, -100, 100) : Numbers.real(text, 0, 1);
        OperatingPoint point = new OperatingPoint(axis, x, (double) code.messageBits() / code.length());
        List<BitChannels.BitChannel> channels = part.call(factory -> code.view(BitChannels.class)
                .orElseThrow(() -> new BadInputException("it has no bit channels to plot; leave out --plot"))
                .bitChannels(point));
        String title = part.written() + ", " + axis.title() + " " + Numbers.format(x);
        RunReport.plot(BitChannelPlot.of(title, channels), file);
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
