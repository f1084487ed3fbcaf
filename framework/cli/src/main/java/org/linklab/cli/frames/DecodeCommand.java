package org.linklab.cli.frames;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.linklab.api.BadInputException;
import org.linklab.api.BlockDecoder;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.console.Warnings;
import org.linklab.cli.options.PluginOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.library.frames.LlrCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decodes a stream of frames. */
@Command(
        name = "decode",
        description = {
            "Decode frames: a line of LLRs in, a line of message bits out.",
            "An LLR is ln P(0)/P(1), and may be inf or -inf. A real-valued code takes its samples instead."
        },
        footer = "%nExample: linklab decode --code CODE --status llrs.txt")
final class DecodeCommand implements Callable<Integer> {
    /** What a hard decision counts for: it is wrong about one time in 55. */
    private static final float HARD_LLR = 4;

    @Option(names = "--code", required = true, paramLabel = "CODE", description = "The code, or a preset.")
    String codeText = "";

    @Option(names = "--decoder", paramLabel = "DECODER", description = "The decoder (default: the code's own).")
    String decoderText = "";

    @Option(names = "--status", description = "End each line with ok, or with failed where the decoder gave up.")
    boolean status;

    @Option(names = "--soft", description = "End each line with the chance that its message is right.")
    boolean soft;

    @Option(names = "--bits", description = "Read hard decisions, 0 or 1, in place of LLRs.")
    boolean bits;

    @Option(
            names = "--noise-variance",
            paramLabel = "V",
            description = "For a real-valued code, the variance of the noise per real dimension (default: 1).")
    String noiseVariance = "";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The frames (default: standard input).")
    String file = "-";

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
            Code code = resolver.code(codeText);
            Component<DecoderFactory> part = resolver.decoder(code, decoderText);
            Samples received = received(code);
            try (Decoder decoder = part.call(factory -> factory.create(code, part.arguments()))) {
                Warnings.show(resolver.warnings());
                Decoding decoding =
                        new Decoding(part, decoder, received, part.call(factory -> new BlockDecoder(code, decoder)));
                FrameValues kind = bits
                        ? FrameValues.HARD_DECISIONS
                        : received.kind() == SignalKind.LLR ? FrameValues.LLRS : FrameValues.SAMPLES;
                new FrameFilter(decoding).run(file, kind, received.rows());
                if (decoding.failed > 0 && !status) {
                    Streams.say("warning: the decoder gave up on " + decoding.failed + " of " + decoding.total
                            + " frames; --status shows which");
                }
            }
        }
        return Exit.DONE;
    }

    private Samples received(Code code) {
        if (code.kind() == SignalKind.BITS) {
            if (!noiseVariance.isEmpty()) {
                throw new BadInputException("LLRs already hold the noise variance; leave out --noise-variance");
            }
            return new Samples(SignalKind.LLR, code.length());
        }
        if (bits) {
            throw new BadInputException("this code takes samples, not bits; leave out --bits");
        }
        Samples samples = new Samples(code.kind(), code.length());
        try {
            samples.setNoiseVariance(noiseVariance.isEmpty() ? 1 : Numbers.real(noiseVariance, 1e-12, 1e12));
        } catch (BadInputException e) {
            throw e.at("--noise-variance");
        }
        return samples;
    }

    private final class Decoding implements FrameFilter.Operation {
        private final Component<DecoderFactory> part;
        private final BlockDecoder blocks;
        private final Optional<Confidence> confidence;
        private final double[] chances = new double[Signal.FRAMES];
        private final Samples received;
        private final Decisions decisions;
        private final LlrCheck check = new LlrCheck("add --bits");
        private long total;
        private long failed;

        Decoding(Component<DecoderFactory> part, Decoder decoder, Samples received, BlockDecoder blocks) {
            this.part = part;
            this.blocks = blocks;
            confidence = soft ? part.call(factory -> decoder.ability(Confidence.class)) : Optional.empty();
            if (soft && confidence.isEmpty()) {
                throw new BadInputException("the decoder " + part.written().name()
                        + " does not say how sure it is; choose one with soft output, or leave out --soft");
            }
            this.received = received;
            decisions = blocks.decisions();
        }

        @Override
        public void load(int frame, float[] values) {
            received.write(frame, bits ? llrs(values) : values);
        }

        private static float[] llrs(float[] hardDecisions) {
            float[] llrs = new float[hardDecisions.length];
            for (int i = 0; i < llrs.length; i++) {
                llrs[i] = hardDecisions[i] == 0 ? HARD_LLR : -HARD_LLR;
            }
            return llrs;
        }

        @Override
        public void apply(int frames) {
            if (!bits) {
                check.after(received, frames).ifPresent(Warnings::show);
            }

            part.call(factory -> {
                blocks.decode(received, Signal.firstFrames(frames));
                confidence.ifPresent(
                        sure -> Arrays.setAll(chances, frame -> frame < frames ? sure.confidence(frame) : 0));
                return decisions;
            });
            total += frames;
            failed += Long.bitCount(decisions.failures() & Signal.firstFrames(frames));
        }

        @Override
        public void print(int frame, StringBuilder line) {
            FrameFilter.appendBits(decisions.messages(), frame, line);
            if (status) {
                line.append(decisions.failed(frame) ? " failed" : " ok");
            }
            if (soft) {
                if (!(chances[frame] >= 0 && chances[frame] <= 1)) {
                    throw new PluginFailure(part.title() + " gave " + chances[frame] + " as a chance", null);
                }
                line.append(' ').append(Numbers.format(chances[frame]));
            }
        }
    }
}
