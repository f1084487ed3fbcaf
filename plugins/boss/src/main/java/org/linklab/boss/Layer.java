package org.linklab.boss;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/**
 * K_l non-zero entries of the sparse vector, at positions that earlier layers left free.
 *
 * <p>An entry of amplitude a at a position where the block's correlation is z adds a z - a^2 / 2 to a word's score, and
 * the word of highest score is the nearest.
 */
final class Layer {
    private static final int MAX_ENTRIES = 32;
    private static final int MAX_ALPHABET = 64;
    private static final double MAX_AMPLITUDE = 1000;

    final int entries;
    final double[] alphabet;
    /** The entries of all earlier layers, which is also the index of this layer's first entry. */
    final int first;

    final int free;
    final int positionBits;
    final int digitBits;

    private Layer(int entries, double[] alphabet, int first, int length) {
        this.entries = entries;
        this.alphabet = alphabet;
        this.first = first;
        free = length - first;
        if (entries > free || first + entries > MAX_ENTRIES) {
            throw new BadInputException("the layers have " + (first + entries) + " entries, but at most "
                    + Math.min(length, MAX_ENTRIES) + " fit");
        }
        BigInteger subsets = BigInteger.ONE;
        for (int i = 0; i < entries; i++) {
            subsets = subsets.multiply(BigInteger.valueOf(free - i)).divide(BigInteger.valueOf(i + 1L));
        }
        positionBits = subsets.bitLength() - 1;
        digitBits = Integer.numberOfTrailingZeros(alphabet.length);
    }

    /** Reads layers such as 1x1+2x-1/-3: one entry of +1, then two that are each -1 or -3. */
    static List<Layer> parse(String text, int length) {
        List<Layer> layers = new ArrayList<>();
        Set<Double> used = new HashSet<>();
        int first = 0;
        for (String written : Names.normalise(text).split("(?<![x/e\u00d7])\\+", -1)) {
            String[] parts = written.split("[x\u00d7]", -1);
            if (parts.length != 2) {
                throw new BadInputException(
                        "'" + Names.brief(written) + "' is not a layer; write its number of entries,"
                                + " x, and its amplitudes between slashes, as in layers=1x1+2x-1/-3");
            }
            double[] alphabet = Arrays.stream(parts[1].split("/", MAX_ALPHABET + 1))
                    .mapToDouble(value -> Numbers.real(value, -MAX_AMPLITUDE, MAX_AMPLITUDE))
                    .toArray();
            if (Integer.bitCount(alphabet.length) != 1) {
                throw new BadInputException(
                        "'" + Names.brief(written) + "' has " + alphabet.length + " amplitudes; give 1, 2, 4 or so on");
            }
            for (double amplitude : alphabet) {
                if (Math.abs(amplitude) < 1 / MAX_AMPLITUDE || !used.add(amplitude)) {
                    throw new BadInputException("the amplitude " + Numbers.format(amplitude) + " is next to zero or"
                            + " occurs twice; the receiver could not tell the layers apart, so give distinct ones");
                }
            }
            Layer layer = new Layer((int) Numbers.whole(parts[0], 1, MAX_ENTRIES), alphabet, first, length);
            layers.add(layer);
            first += layer.entries;
        }
        return List.copyOf(layers);
    }

    int bits() {
        return positionBits + entries * digitBits;
    }

    double energy() {
        return entries * Arrays.stream(alphabet).map(a -> a * a).sum() / alphabet.length;
    }

    /** Returns how many of the free positions, from the lowest, a single entry can take. */
    int reachable() {
        return entries == 1 ? 1 << positionBits : free;
    }

    double score(int digit, double z) {
        return alphabet[digit] * z - alphabet[digit] * alphabet[digit] / 2;
    }

    /** Returns the most that one entry can score where all correlations lie between two values. */
    double bestScore(double least, double most) {
        double best = Double.NEGATIVE_INFINITY;
        for (int digit = 0; digit < alphabet.length; digit++) {
            double score = score(digit, alphabet[digit] > 0 ? most : least);
            best = score > best ? score : best;
        }
        return best;
    }

    /** Returns whether a noiseless entry of another layer can score as high, in this layer, as one of its own. */
    boolean prefers(Layer other) {
        double weakest = Arrays.stream(alphabet).map(a -> a * a / 2).min().orElseThrow();
        return Arrays.stream(other.alphabet).anyMatch(z -> bestScore(z, z) >= weakest);
    }

    @Override
    public String toString() {
        return entries + " of " + free + " positions, amplitudes "
                + Arrays.stream(alphabet).mapToObj(Numbers::format).collect(Collectors.joining(" ")) + ", " + bits()
                + " bits";
    }
}
