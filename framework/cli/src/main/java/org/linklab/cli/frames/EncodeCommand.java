package org.linklab.cli.frames;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.PluginOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.kernel.chain.PluginFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Encodes a stream of messages. */
@Command(
        name = "encode",
        description = "Encode messages: a line of 0s and 1s in, a line with the codeword out.",
        footer = "%nExample: linklab encode --code CODE < messages.txt > codewords.txt")
final class EncodeCommand implements Callable<Integer> {
    /** Enough for any float to be read back exactly. Float.toString differs between JDKs. */
    private static final MathContext DIGITS = new MathContext(9);

    @Option(names = "--code", required = true, paramLabel = "CODE", description = "The code, or a preset.")
    String codeText = "";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The messages (default: standard input).")
    String file = "-";

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
            Code code = resolver.code(codeText);
            Warnings.show(resolver.warnings());
            new FrameFilter(new Encoding(resolver.component(PluginKind.CODE, codeText), code))
                    .run(file, FrameValues.BITS, code.messageBits());
        }
        return Exit.DONE;
    }

    private static final class Encoding implements FrameFilter.Operation {
        private final Component<CodeFactory> part;
        private final Encoder encoder;
        private final Bits messages;
        private final Signal codewords;

        Encoding(Component<CodeFactory> part, Code code) {
            this.part = part;
            encoder = part.call(factory -> code.newEncoder());
            messages = new Bits(code.messageBits());
            codewords = Signal.of(code.kind(), code.length());
        }

        @Override
        public void load(int frame, float[] values) {
            for (int i = 0; i < values.length; i++) {
                messages.set(frame, i, (int) values[i]);
            }
        }

        @Override
        public void apply(int frames) {
            part.call(factory -> {
                encoder.encode(messages, codewords);
                return codewords;
            });
        }

        @Override
        public void print(int frame, StringBuilder line) {
            if (codewords instanceof Bits bits) {
                FrameFilter.appendBits(bits, frame, line);
                return;
            }
            for (int row = 0; row < codewords.samples().rows(); row++) {
                float value = codewords.samples().get(frame, row);
                if (!Float.isFinite(value)) {
                    throw new PluginFailure(part.title() + " wrote " + value + " as a sample", null);
                }
                line.append(row == 0 ? "" : " ")
                        .append(new BigDecimal(value, DIGITS)
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
    }
}
