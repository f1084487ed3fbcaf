package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.polar.MeanLlrs;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/**
 * Shares the data bits among the blocks of an extended code, so that the SC error rates of the blocks and of the polar
 * code add up to the least. A connection input that carries data gains its block's soft output. The rates come from the
 * Gaussian approximation, at the Es/N0 where their sum is about 1e-3.
 */
final class ExtendedDesign {
    private static final double TARGET = 1e-3;
    private static final double CERTAIN = 1e6;

    private final int[] order;
    private final int[] lengths;
    private final int dataBits;
    private final RateProfile profile;
    private final Map<List<Integer>, double[]> softOutputs = new HashMap<>();
    private double esN0;
    private double[] means = new double[0];

    /** Entry i is the error rate of the i most reliable inputs. */
    private double[] directRates = new double[0];

    private ExtendedDesign(int sent, int dataBits, RateProfile profile) {
        int length = Integer.highestOneBit(sent);
        order = profile.order(RateMatching.none(length));
        lengths = IntStream.iterate(length / 2, size -> size > 0, size -> size / 2)
                .filter(size -> (sent & size) != 0)
                .toArray();
        this.dataBits = dataBits;
        this.profile = profile;
    }

    /** Returns the layers for so many sent bits: a block for each power of two in what they have beyond N. */
    static String layers(int sent, int dataBits, RateProfile profile) {
        int length = Integer.highestOneBit(sent);
        if (sent == length || sent % 2 != 0 || dataBits > length) {
            throw new BadInputException(
                    "extend=on needs an even e between two powers of two, and k with its CRC at most"
                            + " the lower one; e is " + sent + ", and the data are " + dataBits + " bits");
        }
        ExtendedDesign design = new ExtendedDesign(sent, dataBits, profile);
        int[] sizes = new int[design.lengths.length];
        for (int b = 0, left = dataBits; b < sizes.length; left -= sizes[b++]) {
            sizes[b] = Math.min(design.lengths[b], left);
        }
        double low = -25;
        double high = 15;
        while (high - low > 0.2) {
            double middle = (low + high) / 2;
            if (design.improve(sizes, middle) > TARGET) {
                low = middle;
            } else {
                high = middle;
            }
        }
        design.improve(sizes, high);
        return length + "/" + (dataBits - Arrays.stream(sizes).sum())
                + IntStream.range(0, sizes.length)
                        .mapToObj(b -> "+" + design.lengths[b] + "/" + sizes[b])
                        .collect(Collectors.joining());
    }

    /** Changes one block's K at a time, for as long as that helps, and returns the error rate. */
    private double improve(int[] sizes, double decibels) {
        esN0 = StrictMath.pow(10, decibels / 10);
        means = MeanLlrs.ofInputs(RateMatching.none(order.length), esN0);
        directRates = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(order).mapToDouble(input -> chance(means[input])))
                .toArray();
        for (int i = 1; i < directRates.length; i++) {
            directRates[i] += directRates[i - 1];
        }
        softOutputs.clear();
        double best = errorRate(sizes);
        for (double before = Double.POSITIVE_INFINITY; best < before; ) {
            before = best;
            for (int b = 0; b < sizes.length; b++) {
                int kept = sizes[b];
                for (int size = 0; size <= lengths[b]; size += 1 + lengths[b] / 128) {
                    sizes[b] = size;
                    double rate = errorRate(sizes);
                    kept = rate < best ? size : kept;
                    best = Math.min(best, rate);
                }
                sizes[b] = kept;
            }
        }
        return best;
    }

    private double errorRate(int[] sizes) {
        int used = dataBits - Arrays.stream(sizes).sum();
        if (used < 0 || used + Arrays.stream(lengths).sum() > order.length) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = directRates[used];
        for (int b = 0; b < sizes.length; used += lengths[b++]) {
            int[] connection =
                    Arrays.stream(order, used, used + lengths[b]).sorted().toArray();
            int last = lengths[b] - 1;
            int[] information = profile.best(sizes[b], RateMatching.none(lengths[b]));
            double[] soft = softOutputs.computeIfAbsent(
                    List.of(lengths[b], sizes[b]), key -> softOutput(last + 1, information));
            sum += soft[lengths[b]];
            for (int input : information) {
                sum += chance(means[connection[last - input]] + soft[input]);
            }
        }
        return sum;
    }

    private static double chance(double mean) {
        return mean > 150 ? 0 : MeanLlrs.errorProbability(mean);
    }

    /** Returns the mean soft output at each position of a block, and after those, the block's own error rate. */
    private double[] softOutput(int length, int[] information) {
        double[] channel = new double[length];
        Arrays.fill(channel, 4 * esN0);
        BitSet free = new BitSet();
        Arrays.stream(information).forEach(free::set);
        double[] reply = UpwardMessages.reply(
                channel, 0, input -> free.get(input) ? 0 : CERTAIN, MeanLlrs::checkNode, new byte[length]);
        double[] leaves = MeanLlrs.ofInputs(RateMatching.none(length), esN0);
        double[] soft =
                Arrays.copyOf(Arrays.stream(reply).map(mean -> mean + 4 * esN0).toArray(), length + 1);
        soft[length] = Arrays.stream(information)
                .mapToDouble(input -> chance(leaves[input]))
                .sum();
        return soft;
    }
}
