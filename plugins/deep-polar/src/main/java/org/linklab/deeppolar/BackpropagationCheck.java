package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.PrefixTest;

/**
 * The parity check of the paper's Algorithm 1. The transposed transform is upper triangular and its own inverse, so
 * the first j connection bits of a layer give the first j inputs of the next inner one. None of those that is frozen
 * may be 1.
 */
record BackpropagationCheck(List<Layer> layers) implements PrefixTest {
    @Override
    public boolean allows(byte[] u, int last) {
        long[] inputs = IntStream.rangeClosed(0, last).mapToLong(i -> u[i]).toArray();
        for (Layer layer : layers) {
            long[] known = inputs;
            if (IntStream.range(0, known.length).anyMatch(i -> known[i] != 0 && layer.frozen(i))) {
                return false;
            }
            long[] output = Arrays.stream(layer.connection())
                    .filter(i -> i < known.length)
                    .mapToLong(i -> known[i])
                    .toArray();
            long[] padded = Arrays.copyOf(output, layer.connection().length);
            PolarTransform.applyTransposed(padded, padded.length);
            inputs = Arrays.copyOf(padded, output.length);
        }
        return true;
    }
}
