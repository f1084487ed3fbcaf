package org.linklab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.report.Table;
import org.linklab.simulation.results.AtomicFile;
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

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        if (out != null && export.isEmpty()) {
            throw new BadInputException("--out is for an export; add one, such as --export generator");
        }
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
            Component<CodeFactory> part = resolver.component(PluginKind.CODE, codeText);
            Code code = resolver.code(codeText);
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

    private void write(String text) {
        if (out == null) {
            Streams.OUT.print(text);
            return;
        }
        try {
            AtomicFile.write(out, text);
        } catch (IOException e) {
            throw new BadInputException("cannot write " + out + "; check that its folder exists and is writable", e);
        }
    }
}
