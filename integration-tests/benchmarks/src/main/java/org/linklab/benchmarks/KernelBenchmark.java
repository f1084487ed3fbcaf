package org.linklab.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.boss.CaBossFactory;
import org.linklab.decoders.FanoFactory;
import org.linklab.decoders.MlFactory;
import org.linklab.decoders.ScFactory;
import org.linklab.decoders.SclFactory;
import org.linklab.deeppolar.DeepPolarFactory;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.pac.PacFactory;
import org.linklab.polarcodes.CaPolarFactory;
import org.linklab.polarcodes.PolarFactory;
import org.linklab.random.BlockRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Noise, encoders and decoders, at 3 dB. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Signal.FRAMES)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "-Xmx256m"})
public class KernelBenchmark {
    /** Enough different blocks that the branch predictor cannot learn them. */
    private static final int BLOCKS = 256;

    /** The noise of frames of 128 samples. */
    @State(Scope.Thread)
    public static class Noise {
        final BlockRandom random = new BlockRandom(BlockRandom.Purpose.CHANNEL);
        final float[] values = new float[128 * Signal.FRAMES];
    }

    /** A code, its decoder, and blocks that were received. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH calls prepare() first.
    public static class Link {
        @Param({
            "polar:n=128,k=64 sc",
            "ca-polar:n=128,k=64 scl:list=2",
            "ca-polar:n=128,k=64 scl:list=8",
            "ca-polar:n=128,k=64 scl:list=8,shortcuts=off",
            "ca-polar:n=128,k=64 scl:list=32,shortcuts=off",
            "ca-polar:n=128,k=64 scl:list=256",
            "dp-128-64 scl:list=8",
            "pac-128-64 fano",
            "ca-dp-128-16 ml",
            "ca-boss-128-16 ml"
        })
        public String chain = "";

        Encoder encoder;
        Decoder decoder;
        Bits messages;
        Signal codewords;
        Decisions decisions;
        final Samples[] received = new Samples[BLOCKS];
        int next;

        @Setup
        public void prepare() {
            String[] parts = chain.split(" ", 2);
            try (Catalogue catalogue = Catalogue.of(
                    new PolarFactory(),
                    new CaPolarFactory(),
                    new DeepPolarFactory(),
                    new PacFactory(),
                    new CaBossFactory(),
                    new ScFactory(),
                    new SclFactory(),
                    new FanoFactory(),
                    new MlFactory())) {
                ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
                Code code = resolver.code(parts[0]);
                decoder = resolver.decoder(code, parts[1]).factory().create(code, parts[1]);
                encoder = code.newEncoder();
                messages = new Bits(code.messageBits());
                codewords = Signal.of(code.kind(), code.length());
                decisions = new Decisions(code.messageBits());
                double variance =
                        new OperatingPoint(Axis.EBN0, 3, (double) code.messageBits() / code.length()).noiseVariance();
                SplittableRandom random = new SplittableRandom(1);
                Arrays.setAll(received, block -> receive(variance, random));
            }
        }

        private Samples receive(double variance, SplittableRandom random) {
            Arrays.setAll(messages.words(), i -> random.nextLong());
            encoder.encode(messages, codewords);
            boolean binary = codewords instanceof Bits;
            Samples block = new Samples(binary ? SignalKind.LLR : codewords.kind(), codewords.length());
            block.setNoiseVariance(variance);
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                for (int i = 0; i < block.rows(); i++) {
                    double x = binary
                            ? 1 - 2 * codewords.bits().get(frame, i)
                            : codewords.samples().get(frame, i);
                    block.set(frame, i, (float)
                            ((x + Math.sqrt(variance) * random.nextGaussian()) * (binary ? 2 / variance : 1)));
                }
            }
            return block;
        }
    }

    @Benchmark
    public float[] noise(Noise noise) {
        noise.random.fillGaussian(noise.values);
        return noise.values;
    }

    @Benchmark
    public Signal encode(Link link) {
        link.encoder.encode(link.messages, link.codewords);
        return link.codewords;
    }

    @Benchmark
    public Decisions decode(Link link) {
        link.next = (link.next + 1) % BLOCKS;
        link.decisions.setFailures(0);
        link.decoder.decode(link.received[link.next], Signal.ALL_FRAMES, link.decisions);
        return link.decisions;
    }
}
