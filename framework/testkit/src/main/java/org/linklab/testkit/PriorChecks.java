package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;

/** The rules for a demapper that takes priors, on a noisy block of known bits. */
final class PriorChecks {
    private static final double TOLERANCE = 0.02;
    private static final float SURE = 10;
    private static final long SOME_FRAMES = 0x0124924924924924L;

    private final Modulator modulator;
    private final Bits bits;
    private final Samples received;

    PriorChecks(Modulator modulator, Bits bits, Samples received) {
        this.modulator = modulator;
        this.bits = bits;
        this.received = received;
    }

    void run() {
        Samples plain = new Samples(SignalKind.LLR, bits.length());
        modulator.demodulate(received, plain);
        require(
                close(plain, extrinsic(new Samples(plain.shape()), Signal.ALL_FRAMES), row -> true, Signal.ALL_FRAMES),
                "with priors of 0, your demapper must give what it gives without priors");
        Samples priors = Blocks.noisy(Blocks.llrs(bits, 1), 2, 3);
        Samples extrinsic = extrinsic(priors, Signal.ALL_FRAMES);
        require(
                close(extrinsic, extrinsic(priors, SOME_FRAMES), row -> true, SOME_FRAMES),
                "a frame's LLRs depend on which other frames are asked for");
        int own = bits.length() / 2;
        IntStream.range(0, Signal.FRAMES).forEach(frame -> priors.set(frame, own, priors.get(frame, own) + 3));
        require(
                close(extrinsic, extrinsic(priors, Signal.ALL_FRAMES), row -> row == own, Signal.ALL_FRAMES),
                "a bit's LLR depends on its own prior; subtract that, to give the extrinsic LLR");
        require(
                errorRate(extrinsic(Blocks.llrs(bits, SURE), Signal.ALL_FRAMES)) <= 1.1 * errorRate(plain) + 1e-3,
                "true priors make your LLRs worse; a positive prior means 0");
    }

    private double errorRate(Samples llrs) {
        return Blocks.errorRate(Blocks.signs(llrs), bits);
    }

    private Samples extrinsic(Samples priors, long frames) {
        Samples given = Blocks.rotated(priors, 0).samples();
        Samples extrinsic = Blocks.filled(SignalKind.LLR, bits.length(), 4).samples();
        modulator.ability(TakesPriors.class).orElseThrow().demodulate(received, given, frames, extrinsic);
        require(Blocks.same(given, priors), "your demapper changes the priors; leave them as they are");
        require(Blocks.values(extrinsic).noneMatch(Double::isNaN), "your demapper gives NaN with priors");
        return extrinsic;
    }

    private static boolean close(Samples a, Samples b, IntPredicate rows, long frames) {
        return IntStream.range(0, a.values().length)
                .filter(i -> rows.test(i / Signal.FRAMES) && (frames >>> (i % Signal.FRAMES) & 1) != 0)
                .allMatch(i -> a.values()[i] == b.values()[i]
                        || Math.abs(a.values()[i] - b.values()[i]) <= TOLERANCE * (1 + Math.abs(a.values()[i])));
    }
}
