package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.Precoder;

/**
 * Small transposed transforms that feed the polar transform side by side, and not one within another. The data fill the
 * blocks first, and then the direct inputs.
 *
 * @param blocks for each, its inputs that carry data, and as its connection set, the inputs of the polar transform that
 *     get its output
 * @param direct the inputs of the polar transform that carry data themselves
 * @param copies for some frozen inputs, the earlier input whose value they take
 * @param resentFrom N, if the blocks' outputs are also sent after the codeword; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record SideBySide(List<Layer> blocks, int[] direct, Map<Integer, Integer> copies, int resentFrom) implements Precoder {
    /** Reads N/K of each block, as in 8/3+8/3. */
    static List<LayerShape> shapes(String text, int maxBlocks) {
        String[] pairs = text.split("\\+", maxBlocks + 1);
        if (pairs.length > maxBlocks) {
            throw new BadInputException("there may be " + maxBlocks + " blocks; use fewer, longer ones");
        }
        List<LayerShape> shapes = Arrays.stream(pairs)
                .map(pair -> LayerShape.parse(pair, PolarTransform.MAX_LENGTH))
                .toList();
        if (shapes.stream().anyMatch(LayerShape::byThreshold)) {
            throw new BadInputException("a block's K is a whole number here; write, say, 8/3");
        }
        return shapes;
    }

    int extraBits() {
        return resentFrom == 0 ? 0 : blocks.stream().mapToInt(Layer::length).sum();
    }

    @Override
    public void apply(long[] data, long[] u) {
        int next = 0;
        int extra = resentFrom;
        for (int b = 0; b < blocks.size(); b++) {
            int[] home = blocks.get(b).connection();
            for (int input : blocks.get(b).information()) {
                u[home[input]] = data[next++];
            }
            LayeredPrecoder.transformAt(home, u);
            for (int i = 0; i < home.length && resentFrom > 0; i++) {
                u[extra++] = u[home[i]];
            }
        }
        for (int input : direct) {
            u[input] = data[next++];
        }
        copies.forEach((input, source) -> u[input] = u[source]);
    }

    Map<String, String> properties(Crc crc) {
        Map<String, String> properties = new LinkedHashMap<>(crc.properties());
        properties.put("information", IndexList.format(direct));
        for (int b = 0; b < blocks.size(); b++) {
            properties.put(
                    "block " + (b + 1) + " information",
                    IndexList.format(blocks.get(b).information()));
            properties.put(
                    "block " + (b + 1) + " connection",
                    IndexList.format(blocks.get(b).connection()));
        }
        if (!copies.isEmpty()) {
            properties.put(
                    "merged rows",
                    copies.entrySet().stream()
                            .sorted(Map.Entry.comparingByValue())
                            .map(pair -> pair.getValue() + "-" + pair.getKey())
                            .collect(Collectors.joining(" ")));
        }
        return properties;
    }
}
