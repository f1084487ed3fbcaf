package org.linklab.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The first transmission of a frame, as the parts of a chain state it. Bounds and estimators read this.
 *
 * @param messageBits K
 * @param sent the bits or samples of a codeword that leave the last stage
 * @param uses the channel uses that they take
 * @param energy that of the frame, in units of a data symbol's
 * @param codeword what a codeword is made of
 * @param symbols what goes into the channel
 * @param alphabet the modulator's, as {@link Modulator#alphabet} gives it; empty unless each symbol arrives alone
 * @param channel what the channel does to the symbols
 * @param memoryless whether the decoder's input is the likelihood of each position, as after y = g x + n without feedback
 * @param lossless whether the stages lose nothing
 * @param convention as {@link Modulator#convention} gives it
 */
public record LinkModel(
        int messageBits,
        int sent,
        int uses,
        double energy,
        SignalKind codeword,
        SignalKind symbols,
        List<Double> alphabet,
        ChannelLaw channel,
        boolean memoryless,
        boolean lossless,
        String convention) {
    private static final double TOLERANCE = 1e-6;

    /** Copies the alphabet. */
    public LinkModel {
        alphabet = List.copyOf(alphabet);
    }

    /** Makes a model with no convention to state. */
    public LinkModel(
            int messageBits,
            int sent,
            int uses,
            double energy,
            SignalKind codeword,
            SignalKind symbols,
            List<Double> alphabet,
            ChannelLaw channel,
            boolean memoryless,
            boolean lossless) {
        this(messageBits, sent, uses, energy, codeword, symbols, alphabet, channel, memoryless, lossless, "");
    }

    /** Returns the plainest link of an axis: +1 and -1 in Gaussian noise, or bits that are erased or flipped. */
    public static LinkModel plain(int n, int k, Axis axis) {
        return axis.decibels()
                ? new LinkModel(
                        k,
                        n,
                        n,
                        n,
                        SignalKind.BITS,
                        SignalKind.REAL,
                        List.of(1.0, -1.0),
                        ChannelLaw.GAUSSIAN,
                        true,
                        true)
                : new LinkModel(
                        k,
                        n,
                        n,
                        n,
                        SignalKind.BITS,
                        SignalKind.BITS,
                        List.of(),
                        axis == Axis.ERASURE ? ChannelLaw.ERASURE : ChannelLaw.SYMMETRIC,
                        true,
                        true);
    }

    /** Returns the channel's state at a value of an axis. */
    public OperatingPoint at(Axis axis, double x) {
        return new OperatingPoint(axis, x, messageBits / energy);
    }

    /** Returns the real dimensions of a symbol. */
    public int dimensions() {
        return symbols == SignalKind.COMPLEX ? 2 : 1;
    }

    /** Returns the number of symbols in the alphabet. */
    public int points() {
        return alphabet.size() / dimensions();
    }

    /** Returns the bits in a symbol of the alphabet, or 1 without one. */
    public int bitsPerSymbol() {
        return alphabet.isEmpty() ? 1 : Integer.numberOfTrailingZeros(points());
    }

    /** Returns whether each bit sets the sign on an axis of its own, and all axes have one energy. */
    public boolean antipodal() {
        int points = points();
        boolean mirrored = (points == 2 || points == 4)
                && IntStream.range(0, alphabet.size())
                        .allMatch(i -> Math.abs(alphabet.get(i)
                                        + alphabet.get(
                                                (points - 1 - i / dimensions()) * dimensions() + i % dimensions()))
                                < TOLERANCE);
        return mirrored && (points == 2 || (equalEnergies() && Math.abs(product(0, 1)) < TOLERANCE));
    }

    /** Returns whether there is an alphabet whose symbols all have the energy 1. */
    public boolean equalEnergies() {
        return points() > 0
                && IntStream.range(0, points()).allMatch(label -> Math.abs(product(label, label) - 1) < TOLERANCE);
    }

    private double product(int first, int second) {
        return IntStream.range(0, dimensions())
                .mapToDouble(d -> alphabet.get(first * dimensions() + d) * alphabet.get(second * dimensions() + d))
                .sum();
    }
}
