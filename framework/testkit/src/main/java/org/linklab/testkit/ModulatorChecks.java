package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;

/** The rules for a modulator and its demapper, in plain noise or with a channel that they are made for. */
final class ModulatorChecks {
    private static final int SYMBOLS = 1024;
    private static final double CLEAN_VARIANCE = 1e-5;
    /** Errors are frequent enough to measure here, and max-log demapping is still close to exact. */
    private static final double CALIBRATION_BER = 0.03;

    private static final double SCALE_TOLERANCE = 1.2;

    /** Fewer, because a receiver for a channel with memory is slow. */
    private static final int SYMBOLS_ON_A_CHANNEL = 256;

    /** More than one, because such a channel's errors come in bursts. */
    private static final int BLOCKS_ON_A_CHANNEL = 16;
    /** A channel may fade, or be estimated, so that some errors stay however little noise there is. */
    private static final double FLOOR_ON_A_CHANNEL = 0.02;

    /** Carries symbols at a noise variance. */
    interface Medium {
        Samples carry(Samples symbols, double variance, long seed);
    }

    private final Supplier<Modulator> modulators;
    private final Optional<Medium> channel;

    ModulatorChecks(Supplier<Modulator> modulators, Optional<Medium> channel) {
        this.modulators = modulators;
        this.channel = channel;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(
                List.of(new Check("unit signal power", this::power), new Check("alphabet", this::alphabet)));
        if (channel.isEmpty() && !standsAlone()) {
            return checks;
        }
        checks.addAll(List.of(
                new Check("LLR sign", this::sign),
                new Check("noiseless round trip", this::roundTrip),
                new Check("noise variance", () -> calibration(1)),
                new Check("gains", this::gains),
                new Check("determinism", this::determinism),
                new Check("buffers", this::buffers),
                new Check("independence of frames", this::frames),
                new Check("extreme samples", this::extremes)));
        if (PartChecks.offers(modulators, TakesPriors.class)) {
            checks.add(new Check(
                    "priors", () -> new PriorChecks(modulators.get(), bits(1), received(1, waterfall(1))).run()));
        }
        if (PartChecks.offers(modulators, Probe.class)) {
            checks.add(new Check("measurements", () -> {
                Modulator modulator = modulators.get();
                Samples symbols = modulate(modulator, bits(1));
                demodulate(modulator, received(1, 0.1));
                PartChecks.measurements(
                        modulator,
                        bits(1),
                        bits(1),
                        symbols,
                        received(1, 0.1),
                        demodulate(modulators.get(), received(1, 0.1)));
            }));
        }
        return checks;
    }

    /** Returns whether the demapper takes its own symbols in plain noise. The rules report one that cannot be made. */
    private boolean standsAlone() {
        try {
            Modulator modulator = modulators.get();
            Shape shape = waveform(modulator).shape();
            return modulator.needs().isEmpty()
                    && modulator.refusal(shape, shape).isEmpty();
        } catch (RuntimeException | LinkageError e) {
            return true;
        }
    }

    private Waveform waveform(Modulator modulator) {
        return largest(modulator, channel.isEmpty() ? SYMBOLS : SYMBOLS_ON_A_CHANNEL);
    }

    static Shape shapeOnAChannel(Modulator modulator) {
        return largest(modulator, SYMBOLS_ON_A_CHANNEL).shape();
    }

    /** Returns the waveform for so many symbols, or for fewer if they do not fit. */
    private static Waveform largest(Modulator modulator, int symbols) {
        try {
            return modulator.waveform(symbols * modulator.bitsPerSymbol());
        } catch (BadInputException e) {
            if (symbols == 1) {
                throw e;
            }
            return largest(modulator, symbols / 2);
        }
    }

    private Bits bits(long seed) {
        return Blocks.bits(waveform(modulators.get()).bits(), seed);
    }

    private Samples modulate(Modulator modulator, Bits bits) {
        Samples symbols = new Samples(waveform(modulator).shape());
        modulator.modulate(bits, symbols);
        return symbols;
    }

    private Samples demodulate(Modulator modulator, Samples received) {
        Samples llrs = new Samples(SignalKind.LLR, waveform(modulator).bits());
        modulator.demodulate(received, llrs);
        return llrs;
    }

    private Samples symbols() {
        return modulate(modulators.get(), bits(1));
    }

    private Samples received(double gain, double variance) {
        return received(gain, variance, 2);
    }

    private Samples received(double gain, double variance, long seed) {
        if (channel.isPresent()) {
            return channel.get().carry(symbols(), variance, seed);
        }
        Samples received = Blocks.noisy(Blocks.scaled(symbols(), gain), variance, seed);
        if (gain != 1) {
            Arrays.fill(received.gains(), (float) gain);
        }
        return received;
    }

    private void alphabet() {
        Modulator modulator = modulators.get();
        List<Double> alphabet = modulator.alphabet();
        if (alphabet.isEmpty()) {
            return;
        }
        int bits = modulator.bitsPerSymbol();
        Bits sent = bits(1);
        Samples symbols = symbols();
        int dimensions = symbols.rows() / symbols.length();
        require(
                alphabet.size() == dimensions << bits && symbols.length() * bits == sent.length(),
                "your alphabet must have a symbol for each label, and be all that is sent");
        for (int row = 0; row < symbols.rows(); row++) {
            int label = 0;
            for (int bit = 0; bit < bits; bit++) {
                label = 2 * label + sent.get(0, row / dimensions * bits + bit);
            }
            require(
                    Math.abs(symbols.get(0, row) - alphabet.get(label * dimensions + row % dimensions)) < 1e-5,
                    "your alphabet is not what you send; a symbol's first bit is the highest of its label");
        }
    }

    private double errorRate(Samples received) {
        return Blocks.errorRate(Blocks.signs(demodulate(modulators.get(), received)), bits(1));
    }

    private Samples clean() {
        if (channel.isPresent()) {
            return received(1, CLEAN_VARIANCE);
        }
        Samples symbols = symbols();
        symbols.setNoiseVariance(CLEAN_VARIANCE);
        return symbols;
    }

    private void power() {
        SignalKind kind = modulators.get().kind();
        require(kind == SignalKind.REAL || kind == SignalKind.COMPLEX, "symbols are real or complex samples");
        double power = Blocks.energy(symbols()) / waveform(modulators.get()).energy();
        require(
                Math.abs(power - 1) < 0.02,
                "your symbols have a mean power of " + Check.figure(power) + ", not 1; Eb/N0 would be wrong");
    }

    private void sign() {
        require(
                errorRate(clean()) < (channel.isEmpty() ? 1 : 1 - FLOOR_ON_A_CHANNEL),
                "your LLR sign is reversed: an LLR is ln P(0)/P(1), so a positive one means 0");
    }

    private void roundTrip() {
        sign();
        require(
                Blocks.values(demodulate(modulators.get(), clean())).noneMatch(Double::isNaN),
                "your demapper gives NaN when there is little noise; subtract the greatest exponent before exp");
        require(
                errorRate(clean()) <= (channel.isEmpty() ? 0 : FLOOR_ON_A_CHANNEL),
                "your demapper does not give back the bits with no noise at all; symbol i carries bits i * m to i * m + m - 1");
    }

    private void gains() {
        if (channel.isEmpty() && modulators.get().usesGains()) {
            calibration(1);
            try {
                calibration(0.5);
            } catch (AssertionError e) {
                throw new AssertionError(
                        "your demapper says that it uses gains, but at a gain of 0.5 " + e.getMessage(), e);
            }
        }
    }

    /** Returns a noise variance at which a few bits in a hundred are wrong. */
    private double waterfall(double gain) {
        double variance = gain * gain;
        while (variance > CLEAN_VARIANCE && errorRate(received(gain, variance)) > CALIBRATION_BER) {
            variance /= 2;
        }
        return variance;
    }

    /** True LLRs predict their own errors: no multiple of them has a smaller cross-entropy with the bits sent. */
    private void calibration(double gain) {
        roundTrip();
        double variance = waterfall(gain);
        float[] truth = Blocks.llrs(bits(1), 1).values();
        double[] margins = IntStream.range(0, channel.isEmpty() ? 1 : BLOCKS_ON_A_CHANNEL)
                .mapToObj(block -> demodulate(modulators.get(), received(gain, variance, 2 + block))
                        .values())
                .flatMapToDouble(llrs -> IntStream.range(0, llrs.length)
                        .mapToDouble(i -> Math.max(-1e6, Math.min(1e6, truth[i] * llrs[i]))))
                .toArray();
        double low = 1e-3;
        double high = 1e3;
        while (high / low > 1.01) {
            double scale = Math.sqrt(low * high);
            double slope = 0;
            for (double margin : margins) {
                slope -= margin / (1 + Math.exp(scale * margin));
            }
            low = slope < 0 ? scale : low;
            high = slope < 0 ? high : scale;
        }
        require(
                low < SCALE_TOLERANCE && low > 1 / SCALE_TOLERANCE,
                "your LLRs are " + Check.figure(1 / low) + " times their true size; noiseVariance() is the variance"
                        + " per real dimension, N0/2, so BPSK has the LLR 2 y / variance");
    }

    private void determinism() {
        Modulator used = modulators.get();
        Samples other = modulate(used, bits(3));
        demodulate(
                used, channel.map(medium -> medium.carry(other, 0.7, 4)).orElseGet(() -> Blocks.noisy(other, 0.7, 4)));
        require(
                Blocks.same(modulate(used, bits(1)), symbols())
                        && Blocks.same(
                                demodulate(used, received(1, 0.1)), demodulate(modulators.get(), received(1, 0.1))),
                "your modulator's output depends on more than its input; keep nothing from the block before,"
                        + " not even the noise variance");
    }

    private void buffers() {
        Modulator modulator = modulators.get();
        Bits bits = bits(1);
        Samples symbols = Blocks.filled(waveform(modulator).shape(), 5).samples();
        modulator.modulate(bits, symbols);
        Samples received = received(1, 0.1);
        Samples llrs = Blocks.filled(SignalKind.LLR, bits.length(), 6).samples();
        modulator.demodulate(received, llrs);
        require(
                Blocks.same(bits, bits(1)) && Blocks.same(received, received(1, 0.1)),
                "your modulator changes its input; leave it as it is");
        require(
                Blocks.same(symbols, symbols()) && Blocks.same(llrs, demodulate(modulators.get(), received)),
                "your modulator does not overwrite all of its output, which holds the block before");
    }

    private void frames() {
        Modulator modulator = modulators.get();
        Samples received = received(1, 0.1);
        require(
                Blocks.same(modulate(modulator, Blocks.rotated(bits(1), 5).bits()), Blocks.rotated(symbols(), 5))
                        && Blocks.same(
                                demodulate(
                                        modulator, Blocks.rotated(received, 5).samples()),
                                Blocks.rotated(demodulate(modulator, received), 5)),
                "a frame's symbols or LLRs depend on other frames; row r of frame f is at r * 64 + f");
    }

    private void extremes() {
        for (double size : new double[] {0, 1, 1e4}) {
            for (double variance : new double[] {1e-10, 1e10}) {
                Samples received = Blocks.scaled(clean(), size);
                received.setNoiseVariance(variance);
                require(
                        Blocks.values(demodulate(modulators.get(), received)).noneMatch(Double::isNaN),
                        "your demapper gives NaN for samples of size " + Check.figure(size) + " at a noise variance of "
                                + Check.figure(variance) + "; subtract the greatest exponent before exp");
            }
        }
    }
}
