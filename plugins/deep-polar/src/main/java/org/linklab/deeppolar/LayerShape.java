package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.polar.PolarTransform;

/**
 * A layer as the user asks for it.
 *
 * @param size its number of information bits; or, between 0 and 1, delta: every input of capacity 1 - delta or more
 */
record LayerShape(int length, double size) {
    private static final int MAX_LAYERS = 15;

    static List<LayerShape> parse(String text) {
        String[] pairs = text.split("\\+", MAX_LAYERS + 1);
        List<LayerShape> shapes = new ArrayList<>();
        for (String pair : pairs) {
            try {
                shapes.add(parse(
                        pair, shapes.isEmpty() ? PolarTransform.MAX_LENGTH : shapes.get(shapes.size() - 1).length / 2));
            } catch (BadInputException e) {
                throw e.at("layer " + (shapes.size() + 1));
            }
        }
        return shapes;
    }

    static LayerShape parse(String pair, int maxLength) {
        String[] numbers = pair.split("/", 3);
        if (numbers.length != 2) {
            throw new BadInputException("'" + Names.brief(pair) + "' is not N/K; write layers as in 128/51+16/13");
        }
        int length = (int) Numbers.whole(numbers[0], 2, PolarTransform.MAX_LENGTH);
        if (Integer.bitCount(length) != 1) {
            throw new BadInputException(
                    "its length " + length + " is not a power of two; for another code length, add e=");
        }
        if (length > maxLength) {
            throw new BadInputException("its length " + length
                    + " is not below that of the layer before; list layers from the channel inwards");
        }
        double size = Numbers.decimal(numbers[1]).doubleValue();
        if (size > length) {
            throw new BadInputException(
                    "its K, " + Names.brief(numbers[1]) + ", is above its N, " + length + "; write N/K");
        }
        return new LayerShape(length, size > 0 && size < 1 ? size : (double) Numbers.whole(numbers[1], 0, length));
    }

    boolean byThreshold() {
        return size > 0 && size < 1;
    }
}
