package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/** The rules for a modulator and its demapper. */
final class ModulatorChecks {
    private static final int SYMBOLS = 1024;
    private static final double CLEAN_VARIANCE = 1e-5;
    /** Errors are frequent enough to measure here, and max-log demapping is still close to exact. */
    private static final double CALIBRATION_BER = 0.03;

    private static final double SCALE_TOLERANCE = 1.2;

    private final Supplier<Modulator> modulators;

    ModulatorChecks(Supplier<Modulator> modulators) {
        this.modulators = modulators;
    }

    List<Check> all() {
        return List.of(
                new Check("unit signal power", this::power),
                new Check("LLR sign", this::sign),
                new Check("noiseless round trip", this::roundTrip),
                new Check("noise variance", () -> calibration(1)),
                new Check("gains", this::gains),
                new Check("determinism", this::determinism),
                new Check("buffers", this::buffers),
                new Check("independence of frames", this::frames),
                new Check("extreme samples", this::extremes));
    }

    private Bits bits(long seed) {
        return Blocks.bits(SYMBOLS * modulators.get().bitsPerSymbol(), seed);
    }

    private static Samples modulate(Modulator modulator, Bits bits) {
        Samples symbols = new Samples(modulator.kind(), SYMBOLS);
        modulator.modulate(bits, symbols);
        return symbols;
    }

    private static Samples demodulate(Modulator modulator, Samples received) {
        Samples llrs = new Samples(SignalKind.LLR, SYMBOLS * modulator.bitsPerSymbol());
        modulator.demodulate(received, llrs);
        return llrs;
    }

    private Samples received(double gain, double variance) {
        Samples received = Blocks.noisy(Blocks.scaled(modulate(modulators.get(), bits(1)), gain), variance, 2);
        if (gain != 1) {
            Arrays.fill(received.gains(), (float) gain);
        }
        return received;
    }

    private double errorRate(Samples received) {
        return Blocks.errorRate(Blocks.signs(demodulate(modulators.get(), received)), bits(1));
    }

    private Samples clean() {
        Samples symbols = modulate(modulators.get(), bits(1));
        symbols.setNoiseVariance(CLEAN_VARIANCE);
        return symbols;
    }

    private void power() {
        SignalKind kind = modulators.get().kind();
        require(kind == SignalKind.REAL || kind == SignalKind.COMPLEX, "symbols are real or complex samples");
        double power = Blocks.power(clean());
        require(
                Math.abs(power - 1) < 0.02,
                "your symbols have a mean power of " + Check.figure(power) + ", not 1; Eb/N0 would be wrong");
    }

    private void sign() {
        require(errorRate(clean()) < 1, "your LLR sign is reversed: an LLR is ln P(0)/P(1), so a positive one means 0");
    }

    private void roundTrip() {
        sign();
        require(
                Blocks.values(demodulate(modulators.get(), clean())).noneMatch(Double::isNaN),
                "your demapper gives NaN when there is little noise; subtract the greatest exponent before exp");
        require(
                errorRate(clean()) == 0,
                "your demapper does not give back the bits with no noise at all; symbol i carries bits i * m to i * m + m - 1");
    }

    private void gains() {
        if (modulators.get().usesGains()) {
            calibration(1);
            try {
                calibration(0.5);
            } catch (AssertionError e) {
                throw new AssertionError(
                        "your demapper says that it uses gains, but at a gain of 0.5 " + e.getMessage(), e);
            }
        }
    }

    /** True LLRs predict their own errors: no multiple of them has a smaller cross-entropy with the bits sent. */
    private void calibration(double gain) {
        roundTrip();
        double variance = gain * gain;
        while (variance > CLEAN_VARIANCE && errorRate(received(gain, variance)) > CALIBRATION_BER) {
            variance /= 2;
        }
        float[] llrs = demodulate(modulators.get(), received(gain, variance)).values();
        float[] truth = Blocks.llrs(bits(1), 1).values();
        double low = 1e-3;
        double high = 1e3;
        while (high / low > 1.01) {
            double scale = Math.sqrt(low * high);
            double slope = 0;
            for (int i = 0; i < llrs.length; i++) {
                double margin = Math.max(-1e6, Math.min(1e6, truth[i] * llrs[i]));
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
        demodulate(used, Blocks.noisy(modulate(used, bits(3)), 0.7, 4));
        require(
                Blocks.same(modulate(used, bits(1)), clean())
                        && Blocks.same(
                                demodulate(used, received(1, 0.1)), demodulate(modulators.get(), received(1, 0.1))),
                "your modulator's output depends on more than its input; keep nothing from the block before,"
                        + " not even the noise variance");
    }

    private void buffers() {
        Modulator modulator = modulators.get();
        Bits bits = bits(1);
        Samples symbols = Blocks.filled(modulator.kind(), SYMBOLS, 5).samples();
        modulator.modulate(bits, symbols);
        Samples received = received(1, 0.1);
        Samples llrs = Blocks.filled(SignalKind.LLR, bits.length(), 6).samples();
        modulator.demodulate(received, llrs);
        require(
                Blocks.same(bits, bits(1)) && Blocks.same(received, received(1, 0.1)),
                "your modulator changes its input; leave it as it is");
        require(
                Blocks.same(symbols, clean()) && Blocks.same(llrs, demodulate(modulators.get(), received)),
                "your modulator does not overwrite all of its output, which holds the block before");
    }

    private void frames() {
        Modulator modulator = modulators.get();
        Samples received = received(1, 0.1);
        require(
                Blocks.same(modulate(modulator, Blocks.rotated(bits(1), 5).bits()), Blocks.rotated(clean(), 5))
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
