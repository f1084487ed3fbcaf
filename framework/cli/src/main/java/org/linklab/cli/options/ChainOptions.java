package org.linklab.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import picocli.CommandLine.Option;

/** The flags that describe chains and their points. */
public final class ChainOptions {
    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "A code or preset, as in ca-polar:n=128,k=64. May be repeated.")
    public List<String> codes = new ArrayList<>();

    @Option(
            names = "--decoder",
            paramLabel = "DECODER",
            description = "As in scl:list=8. May be repeated (default: the code's own).")
    public List<String> decoders = new ArrayList<>();

    @Option(names = "--modulator", paramLabel = "MODULATOR", description = "Default: bpsk, where one is needed.")
    @Nullable
    String modulator;

    @Option(names = "--channel", paramLabel = "CHANNEL", description = "Default: awgn.")
    @Nullable
    String channel;

    @Option(names = "--stage", paramLabel = "STAGE", description = "An interleaver or a quantiser. May be repeated.")
    List<String> stages = new ArrayList<>();

    @Option(names = "--harq", paramLabel = "SCHEME", description = "Retransmit after a failure, as in chase:rounds=2.")
    @Nullable
    String harq;

    @Option(names = "--ebn0", paramLabel = "RANGE", description = "Eb/N0 in dB: start:step:stop, or a,b,c.")
    @Nullable
    String ebn0;

    @Option(names = "--esn0", paramLabel = "RANGE", description = "Es/N0 in dB, per channel use.")
    @Nullable
    String esn0;

    @Option(names = "--erasure", paramLabel = "RANGE", description = "Erasure probabilities, for --channel bec.")
    @Nullable
    String erasure;

    @Option(names = "--crossover", paramLabel = "RANGE", description = "Crossover probabilities, for --channel bsc.")
    @Nullable
    String crossover;

    @Option(names = "--seed", paramLabel = "N", description = "Decides every message and all noise (default: 1).")
    @Nullable
    public String seed;

    public Settings settings() {
        return new Settings()
                .flag(Key.CODE, codes)
                .flag(Key.DECODER, decoders)
                .flag(Key.MODULATOR, modulator)
                .flag(Key.CHANNEL, channel)
                .flag(Key.STAGE, stages)
                .flag(Key.HARQ, harq)
                .flag(Key.EBN0, ebn0)
                .flag(Key.ESN0, esn0)
                .flag(Key.ERASURE, erasure)
                .flag(Key.CROSSOVER, crossover)
                .flag(Key.SEED, seed);
    }
}
