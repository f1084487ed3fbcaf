package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.Precoder;

/**
 * The inner layers' encoders and all the CRCs. The data are the message, its CRC, then each layer's CRC; the first two
 * fill the innermost layer first. A layer's output replaces its input, and lands on connection inputs in increasing
 * order, so each layer can work in place on the inputs of the channel-side transform where its bits end up.
 */
final class LayeredPrecoder implements Precoder, OuterCheck {
    private final List<Layer> layers;
    private final Crc crc;
    private final int resent;

    /** By layer: where each of its inputs lives in u. */
    private final int[][] homes;

    /** By layer: where its payload and its own CRC start in the data. */
    private final int[] payloadStarts;

    private final int[] checkStarts;

    /** Where each data bit goes in u. */
    private final int[] places;

    /** Makes the precoder. The outputs of the first {@code resent} inner layers become extra bits. */
    LayeredPrecoder(List<Layer> layers, Crc crc, int resent) {
        this.layers = layers;
        this.crc = crc;
        this.resent = resent;
        homes = new int[layers.size()][];
        homes[0] = IntStream.range(0, layers.get(0).length()).toArray();
        for (int l = 1; l < homes.length; l++) {
            int[] outer = homes[l - 1];
            homes[l] = Arrays.stream(layers.get(l - 1).connection())
                    .map(input -> outer[input])
                    .toArray();
        }
        payloadStarts = new int[homes.length];
        checkStarts = new int[homes.length];
        places = new int
                [layers.stream().mapToInt(layer -> layer.information().length).sum()];
        int payload = 0;
        int check = layers.stream().mapToInt(Layer::payload).sum();
        for (int l = homes.length - 1; l >= 0; l--) {
            payloadStarts[l] = payload;
            checkStarts[l] = check;
            Layer layer = layers.get(l);
            for (int j = 0; j < layer.information().length; j++) {
                places[j < layer.payload() ? payload++ : check++] = homes[l][layer.information()[j]];
            }
        }
    }

    int messageBits() {
        return places.length - bits();
    }

    int extraBits() {
        return extraStart(resent + 1) - homes[0].length;
    }

    private int extraStart(int layer) {
        int start = 0;
        for (int l = 0; l < layer; l++) {
            start += homes[l].length;
        }
        return start;
    }

    @Override
    public int bits() {
        return crc.bits()
                + layers.stream().mapToInt(layer -> layer.crc().bits()).sum();
    }

    @Override
    public void append(long[] data, int messageBits) {
        crc.compute(data, 0, messageBits, data, messageBits);
        for (int l = 0; l < homes.length; l++) {
            layers.get(l).crc().compute(data, payloadStarts[l], layers.get(l).payload(), data, checkStarts[l]);
        }
    }

    /** Applies the transposed transform in place to the given entries of u. */
    static void transformAt(int[] home, long[] u) {
        for (int span = 1; span < home.length; span *= 2) {
            for (int i = span; i < home.length; i = (i + 1) | span) {
                u[home[i]] ^= u[home[i - span]];
            }
        }
    }

    @Override
    public void apply(long[] data, long[] u) {
        for (int j = 0; j < places.length; j++) {
            u[places[j]] = data[j];
        }
        for (int l = homes.length - 1; l >= 1; l--) {
            int[] home = homes[l];
            transformAt(home, u);
            for (int i = 0, start = extraStart(l); i < home.length && l <= resent; i++) {
                u[start + i] = u[home[i]];
            }
        }
    }
}
