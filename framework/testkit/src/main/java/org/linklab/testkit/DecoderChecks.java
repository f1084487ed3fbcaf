package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** The rules for a decoder, on one code. */
final class DecoderChecks {
    private static final float CLEAN_LLR = 20;
    /** Low enough that frames go wrong, so that any state that leaks shows in the decisions. */
    private static final double NOISY_EBN0_DB = 1;

    private static final double CLEAN_VARIANCE = 0.01;
    /** Few, because a search such as Fano's runs to its limit on each. */
    private static final long HOSTILE_FRAMES = 0b11;

    private static final long EVEN_FRAMES = 0x5555555555555555L;

    private final Code code;
    private final Supplier<Decoder> decoders;

    // Several rules build on these two, and decoding is what takes the time.
    private volatile @Nullable Decisions reference;
    private volatile boolean roundTripHolds;

    DecoderChecks(Code code, Supplier<Decoder> decoders) {
        this.code = code;
        this.decoders = decoders;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("LLR sign", this::sign),
                new Check("noiseless round trip", this::roundTrip),
                new Check("determinism", this::determinism),
                new Check("buffers", this::buffers),
                new Check("independence of frames", this::frames),
                new Check("independence of block size", this::blockSize)));
        if (code.kind() == SignalKind.BITS) {
            checks.add(new Check("extreme LLRs", this::extremes));
        }
        checks.addAll(new AbilityChecks(code, decoders, this::noisy, messages(1)).all());
        return checks;
    }

    private Bits messages(long seed) {
        return Blocks.bits(code.messageBits(), seed);
    }

    /** Returns the codewords as samples, or for a binary code as LLRs of the given size. */
    private Samples clean(long seed, float size) {
        Signal codewords = Signal.of(code.kind(), code.length());
        code.newEncoder().encode(messages(seed), codewords);
        if (codewords instanceof Bits bits) {
            return Blocks.llrs(bits, size);
        }
        codewords.samples().setNoiseVariance(CLEAN_VARIANCE);
        return codewords.samples();
    }

    private Samples noisy(long seed) {
        double rate = (double) code.messageBits() / code.length();
        double variance = new OperatingPoint(Axis.EBN0, NOISY_EBN0_DB, rate).noiseVariance();
        Samples received = Blocks.noisy(clean(seed, 1), variance, -seed);
        return code.kind() == SignalKind.BITS ? Blocks.scaled(received, 2 / variance) : received;
    }

    private Decisions decode(Decoder decoder, Samples received, long frames) {
        Decisions decisions = new Decisions(code.messageBits());
        decoder.decode(received, frames, decisions);
        return decisions;
    }

    private Decisions decodeAfresh(Samples received, long frames) {
        try (Decoder decoder = decoders.get()) {
            return decode(decoder, received, frames);
        }
    }

    private static long differing(Decisions a, Decisions b) {
        return Blocks.differing(a.messages(), b.messages()) | (a.failures() ^ b.failures());
    }

    private long wrong(Samples received) {
        return Blocks.differing(decodeAfresh(received, Signal.ALL_FRAMES).messages(), messages(1));
    }

    private void sign() {
        require(
                wrong(clean(1, CLEAN_LLR)) == 0 || wrong(Blocks.scaled(clean(1, CLEAN_LLR), -1)) != 0,
                "your LLR sign is reversed: an LLR is ln P(0)/P(1), so a positive one means 0");
    }

    private void roundTrip() {
        if (roundTripHolds) {
            return;
        }
        Decisions decisions = decodeAfresh(clean(1, CLEAN_LLR), Signal.ALL_FRAMES);
        long wrong = Blocks.differing(decisions.messages(), messages(1));
        if (wrong != 0) {
            sign();
        }
        Bits backwards = new Bits(code.messageBits());
        Arrays.setAll(backwards.words(), i -> decisions.messages().words()[code.messageBits() - 1 - i]);
        require(
                wrong == 0 || !Blocks.same(backwards, messages(1)),
                "your decoder gives the message bits in reverse order; bit 0 comes first");
        require(wrong == 0, "your decoder gets " + Long.bitCount(wrong) + " of 64 frames wrong with no noise at all");
        require(
                decisions.failures() == 0,
                "your decoder marks right, noiseless frames as failed; decodeFrame returns true for success");
        roundTripHolds = true;
    }

    /** Returns the decisions on a noisy block, once two decoders have agreed on them. */
    private Decisions determinism() {
        Decisions known = reference;
        if (known == null) {
            known = decodeAfresh(noisy(1), Signal.ALL_FRAMES);
            require(
                    differing(known, decodeAfresh(noisy(1), Signal.ALL_FRAMES)) == 0,
                    "two of your decoders decide differently on the same input; use no randomness, clock or shared state");
            reference = known;
        }
        return known;
    }

    private void buffers() {
        Samples received = noisy(1);
        Decisions dirty = new Decisions(code.messageBits());
        Arrays.fill(dirty.messages().words(), -1L);
        try (Decoder decoder = decoders.get()) {
            decoder.decode(received, Signal.ALL_FRAMES, dirty);
        }
        require(Blocks.same(received, noisy(1)), "your decoder changes what it received; work on a copy");
        require(
                differing(dirty, determinism()) == 0,
                "your decoder does not overwrite all message bits; the buffer holds the block before");
    }

    private void frames() {
        Decisions first = determinism();
        try (Decoder decoder = decoders.get()) {
            for (int shift : new int[] {0, 5, 26, 37}) {
                // Every other frame moves to a new place, between new neighbours.
                Samples moved = Blocks.mixed(Blocks.rotated(noisy(1), shift).samples(), EVEN_FRAMES, noisy(2 + shift));
                Decisions again = decode(decoder, moved, Signal.ALL_FRAMES);
                long changed = Blocks.differing(again.messages(), Blocks.rotated(first.messages(), shift))
                        | (again.failures() ^ Long.rotateLeft(first.failures(), shift));
                require(
                        (changed & EVEN_FRAMES) == 0,
                        "a frame's result depends on other frames, or on its place in the block;"
                                + " reset your decoder's state for each frame");
            }
        }
    }

    private void blockSize() {
        Decisions whole = determinism();
        for (long frames :
                new long[] {1, 1L << 63, Signal.firstFrames(7), ~Signal.firstFrames(41), 0x1249249249249249L}) {
            require(
                    (differing(whole, decodeAfresh(noisy(1), frames)) & frames) == 0,
                    "a frame's result depends on how many frames of the block are decoded (the set was 0x"
                            + Long.toHexString(frames) + "); bit f of the set stands for frame f");
        }
    }

    private void extremes() {
        roundTrip();
        for (float size : new float[] {1e4f, 1e30f, Float.MAX_VALUE, Float.POSITIVE_INFINITY}) {
            Decisions decisions = decodeAfresh(clean(1, size), Signal.ALL_FRAMES);
            require(
                    Blocks.same(decisions.messages(), messages(1)) && decisions.failures() == 0,
                    "your decoder goes wrong on noiseless LLRs of size " + Check.figure(size)
                            + ", as an erasure channel gives them; clip them, since infinity minus infinity is NaN");
        }
        try (Decoder decoder = decoders.get()) {
            // No answer is right for these, but the decoder must give one and be none the worse.
            for (float size : new float[] {0, Float.MIN_VALUE, Float.POSITIVE_INFINITY}) {
                decode(decoder, Blocks.llrs(Blocks.bits(code.length(), 3), size), HOSTILE_FRAMES);
            }
            require(
                    Blocks.same(
                            decode(decoder, clean(1, CLEAN_LLR), Signal.ALL_FRAMES)
                                    .messages(),
                            messages(1)),
                    "zero or contradictory LLRs spoil the frames after them; reset your decoder's state for each frame");
        }
    }
}
