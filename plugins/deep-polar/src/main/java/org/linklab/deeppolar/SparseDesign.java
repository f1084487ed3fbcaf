package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/**
 * The sets of a sparsely pre-transformed polar code, after Choi and Lee (2025). Of the most reliable inputs, the lightest
 * rows get the outputs of small transforms. Row merging then adds each lightest row that is left to a later frozen one.
 */
final class SparseDesign {
    private SparseDesign() {}

    static SideBySide of(
            List<LayerShape> shapes, int dataBits, boolean merge, RateProfile profile, RateMatching matching) {
        int connections = shapes.stream().mapToInt(LayerShape::length).sum();
        int directBits =
                dataBits - (int) shapes.stream().mapToDouble(LayerShape::size).sum();
        int[] order = profile.order(matching);
        if (directBits < 0 || directBits + connections > order.length) {
            throw new BadInputException(
                    "the blocks carry " + (dataBits - directBits) + " of " + dataBits + " data bits on " + connections
                            + " of " + order.length + " inputs, which does not fit; use fewer or smaller blocks");
        }
        int[] lightestFirst = IntStream.range(0, directBits + connections)
                .mapToObj(rank -> order[directBits + connections - 1 - rank])
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] connection = Arrays.stream(lightestFirst, 0, connections).sorted().toArray();
        int[] direct = Arrays.stream(lightestFirst, connections, lightestFirst.length)
                .sorted()
                .toArray();
        List<Layer> blocks = new ArrayList<>();
        int start = 0;
        for (LayerShape shape : shapes) {
            int[] information = IntStream.range(0, shape.length())
                    .boxed()
                    .sorted(Comparator.comparingInt(Integer::bitCount))
                    .limit((int) shape.size())
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();
            blocks.add(new Layer(
                    shape.length(),
                    information,
                    Arrays.copyOfRange(connection, start, start + shape.length()),
                    Crc.NONE));
            start += shape.length();
        }
        return new SideBySide(
                List.copyOf(blocks), direct, merge ? mergedRows(direct, lightestFirst, matching) : Map.of(), 0);
    }

    /** Three passes pair a lightest row i with the first free j whose row is as heavy, raises the weight, or keeps it. */
    private static Map<Integer, Integer> mergedRows(int[] direct, int[] inUse, RateMatching matching) {
        int least = Arrays.stream(direct).map(PolarTransform::rowWeight).min().orElse(0);
        BitSet taken = new BitSet();
        Arrays.stream(inUse).forEach(taken::set);
        Map<Integer, Integer> copies = new TreeMap<>();
        BitSet paired = new BitSet();
        for (BiPredicate<Integer, Integer> fits : List.<BiPredicate<Integer, Integer>>of(
                (i, j) -> PolarTransform.rowWeight(j) >= least,
                (i, j) -> weightOfSum(i, j) > least,
                (i, j) -> weightOfSum(i, j) == least)) {
            for (int i : direct) {
                for (int j = taken.nextClearBit(i);
                        j < matching.length() && PolarTransform.rowWeight(i) == least && !paired.get(i);
                        j = taken.nextClearBit(j + 1)) {
                    if (!matching.barred(j) && fits.test(i, j)) {
                        copies.put(j, i);
                        taken.set(j);
                        paired.set(i);
                    }
                }
            }
        }
        return Collections.unmodifiableMap(copies);
    }

    private static int weightOfSum(int i, int j) {
        return PolarTransform.rowWeight(i) + PolarTransform.rowWeight(j) - 2 * PolarTransform.rowWeight(i & j);
    }
}
