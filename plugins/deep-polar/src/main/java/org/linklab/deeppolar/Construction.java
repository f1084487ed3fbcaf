package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/**
 * Chooses each layer's sets. Its inputs are ranked by the profile, without the rows lighter than its design distance;
 * the best carry information and the next best the inner layer's output. Inner layers use the transposed transform, so
 * their order is mirrored.
 */
record Construction(RateProfile profile, RateMatching matching) {
    /**
     * Builds one layer.
     *
     * @param number from 0, at the channel
     * @param connections the length of the next inner layer, or 0
     */
    Layer layer(
            int number,
            LayerShape shape,
            int connections,
            int distance,
            Crc crc,
            Optional<int[]> information,
            Optional<int[]> connection) {
        int length = shape.length();
        RateMatching sent = number == 0 ? matching : RateMatching.none(length);
        IntUnaryOperator mirror = i -> number == 0 ? i : length - 1 - i;
        int[] ranked = Arrays.stream(profile.order(sent))
                .filter(i -> PolarTransform.rowWeight(i) >= distance)
                .toArray();
        int size = shape.byThreshold() ? countAbove(1 - shape.size(), ranked, sent) : (int) shape.size();
        information.ifPresent(set -> requireSize("info", set, size));
        connection.ifPresent(set -> requireSize("connection", set, connections));

        BitSet taken = new BitSet();
        Stream.of(information, connection)
                .flatMap(Optional::stream)
                .flatMapToInt(Arrays::stream)
                .forEach(input -> {
                    if (taken.get(input)) {
                        throw new BadInputException(
                                "index " + input + " is in both info and connection; keep it in one");
                    }
                    taken.set(input);
                });
        PolarParameters.requireUsable(taken.stream().toArray(), sent);
        int[] rest = Arrays.stream(ranked)
                .map(mirror)
                .filter(input -> !taken.get(input))
                .toArray();
        int computed = information.isPresent() ? 0 : size;
        int needed = computed + (connection.isPresent() ? 0 : connections);
        if (needed > rest.length) {
            throw new BadInputException(
                    "it needs " + size + " information and " + connections + " connection rows, but has only "
                            + (rest.length + taken.cardinality())
                            + (distance > 1
                                    ? " of weight " + distance + " or more; lower distance, its K or the next layer's N"
                                    : "; lower its K or the next layer's N"));
        }
        if (crc.bits() > 0 && crc.bits() >= size) {
            throw new BadInputException(
                    "its " + size + " information bits leave no room beside a CRC of " + crc.bits() + "; raise its K");
        }
        return new Layer(
                length,
                sorted(information.orElseGet(() -> Arrays.copyOf(rest, computed))),
                sorted(connection.orElseGet(() -> Arrays.copyOfRange(rest, computed, needed))),
                crc);
    }

    private int countAbove(double capacity, int[] ranked, RateMatching sent) {
        double[] capacities = profile.capacities(sent)
                .orElseThrow(() -> new BadInputException(
                        "a threshold in place of K needs capacities; add profile=bec or profile=ga"));
        return (int)
                Arrays.stream(ranked).filter(i -> capacities[i] >= capacity).count();
    }

    private static void requireSize(String name, int[] set, int size) {
        if (set.length != size) {
            throw new BadInputException(name + " lists " + set.length + " indices, but layers asks for " + size);
        }
    }

    private static int[] sorted(int[] indices) {
        return Arrays.stream(indices).sorted().toArray();
    }
}
