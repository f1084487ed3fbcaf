package org.linklab.polar;

import static org.linklab.polar.InputOrder.sorted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.OperatingPoint;

/** An order of the transform's inputs, from which a code takes its information set. Immutable. */
public final class RateProfile {
    private final Function<RateMatching, int[]> ranking;
    private final @Nullable Polarisation channel;

    private RateProfile(Function<RateMatching, int[]> ranking, @Nullable Polarisation channel) {
        this.ranking = ranking;
        this.channel = channel;
    }

    /** Returns the order of 3GPP TS 38.212, for lengths up to 1024. */
    public static RateProfile nr() {
        return fixed(NrSequence.mostReliableFirst(), "the 5G order");
    }

    /** Returns the order by capacity on an erasure channel, or by the Gaussian approximation at a point in dB. */
    public static RateProfile designedFor(OperatingPoint point) {
        Polarisation channel = Polarisation.at(point);
        return new RateProfile(
                matching -> {
                    double[] reliability = channel.reliabilities(matching);
                    return sorted(
                            IntStream.range(0, reliability.length),
                            Comparator.<Integer>comparingDouble(i -> -reliability[i])
                                    .thenComparing(Comparator.reverseOrder()));
                },
                channel);
    }

    /** Returns the Reed-Muller order: the heaviest rows first, and rows of one weight in the order of {@code ties}. */
    public static RateProfile byRowWeight(RateProfile ties) {
        return new RateProfile(
                matching ->
                        sorted(Arrays.stream(ties.order(matching)), Comparator.comparingInt(i -> -Integer.bitCount(i))),
                null);
    }

    /** Returns a given order of all the indices below some length. Shorter transforms drop what is past their end. */
    public static RateProfile fixed(int[] mostReliableFirst, String name) {
        int[] order = mostReliableFirst.clone();
        return new RateProfile(
                matching -> {
                    if (matching.length() > order.length) {
                        throw new BadInputException(name + " has " + order.length + " indices, too few for length "
                                + matching.length() + "; use profile=ga or profile=bec");
                    }
                    return Arrays.stream(order)
                            .filter(i -> i < matching.length() && i >= matching.weakened())
                            .toArray();
                },
                null);
    }

    /** Returns the inputs that may carry data, the most reliable first. */
    public int[] order(RateMatching matching) {
        return Arrays.stream(ranking.apply(matching))
                .filter(i -> !matching.barred(i))
                .toArray();
    }

    /** Returns the best {@code count} inputs, by increasing index. */
    public int[] best(int count, RateMatching matching) {
        int[] order = order(matching);
        if (count > order.length) {
            throw new BadInputException("the message and CRC take " + count + " bits, but only " + order.length
                    + " inputs can carry data; lower k or lengthen the code");
        }
        return Arrays.stream(order).limit(count).sorted().toArray();
    }

    /** Returns each input's capacity in bits, if the profile was designed for a channel. */
    public Optional<double[]> capacities(RateMatching matching) {
        return Optional.ofNullable(channel)
                .map(each -> Arrays.stream(each.reliabilities(matching))
                        .map(each::capacity)
                        .toArray());
    }
}
