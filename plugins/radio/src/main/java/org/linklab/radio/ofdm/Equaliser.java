package org.linklab.radio.ofdm;

import java.util.Arrays;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.radio.Rows;

/**
 * The unbiased LMMSE equaliser, which for one layer is maximum-ratio combining. It hands each symbol to the demapper as
 * y = g x + n, with complex noise of variance 1, so that g^2 is the ratio of the signal to noise and interference.
 */
final class Equaliser {
    /** Where the sums over the antennas lie: h^H y of each layer, then h^H h of each, then h0^H h1. */
    private static final int MATCHED = 0;

    private static final int POWER = 2;
    private static final int CROSS = 4;

    /** These keep g finite, with no noise and with no signal. */
    private static final double LEAST_NOISE = 1e-12;

    private static final float LEAST_POWER = 1e-24f;

    /** What rounding may leave of a layer's power, when the other layer has the same direction. */
    private static final float ROUNDING = 1e-7f;

    private final Grid grid;
    private final int[] data;
    private final Samples symbols;
    private final float[] sums = new float[(CROSS + 1) * Rows.ELEMENT];
    private final float[] cleaned = new float[sums.length];

    Equaliser(Grid grid, SignalKind kind) {
        this.grid = grid;
        data = grid.data();
        symbols = new Samples(kind, data.length * grid.layers());
        symbols.setNoiseVariance(0.5);
    }

    /** Returns the modulation symbols, which the next call overwrites. */
    Samples run(Samples received, Estimation estimation) {
        Rows rows = Rows.fastest();
        int layers = grid.layers();
        float[] h = estimation.gains;
        for (int i = 0; i < data.length; i++) {
            Arrays.fill(sums, 0);
            for (int antenna = 0; antenna < received.shape().streams(); antenna++) {
                for (int layer = 0; layer < layers; layer++) {
                    int gain = estimation.start(antenna, layer) + data[i];
                    rows.addProduct(
                            h,
                            gain,
                            -1,
                            received.values(),
                            antenna * grid.size().elements() + data[i],
                            sums,
                            MATCHED + layer);
                    rows.addProduct(h, gain, -1, h, gain, sums, POWER + layer);
                    if (layer > 0) {
                        rows.addProduct(h, estimation.start(antenna, 0) + data[i], -1, h, gain, sums, CROSS);
                    }
                }
            }
            float noise =
                    (float) Math.max(LEAST_NOISE, 2 * received.noiseVariance() + estimation.errorVariance[data[i]]);
            for (int layer = 0; layer < layers; layer++) {
                whiten(layers == 1 ? sums : withoutOther(layer, noise), layer, noise, i * layers + layer);
            }
        }
        return symbols;
    }

    /** Takes the other layer's estimate out of a layer's sums. Each layer has half the energy, so noise counts twice. */
    private float[] withoutOther(int layer, float noise) {
        int own = layer * Rows.ELEMENT;
        int other = (1 - layer) * Rows.ELEMENT;
        for (int re = 0, im = Signal.FRAMES; re < Signal.FRAMES; re++, im++) {
            float x = sums[CROSS * Rows.ELEMENT + re];
            float y = sums[CROSS * Rows.ELEMENT + im] * (1 - 2 * layer);
            float scale = 1 / (sums[POWER * Rows.ELEMENT + other + re] + 2 * noise);
            float power = sums[POWER * Rows.ELEMENT + own + re];
            cleaned[own + re] = sums[own + re] - x * scale * sums[other + re] + y * scale * sums[other + im];
            cleaned[own + im] = sums[own + im] - x * scale * sums[other + im] - y * scale * sums[other + re];
            cleaned[POWER * Rows.ELEMENT + own + re] =
                    Math.max(ROUNDING * power, power - x * scale * x - y * scale * y);
        }
        return cleaned;
    }

    private void whiten(float[] source, int layer, float noise, int symbol) {
        float[] values = symbols.values();
        float[] gains = symbols.gains();
        float share = (float) Math.sqrt(1.0 / grid.layers());
        float scale = (float) Math.sqrt(1 / noise);
        boolean complex = symbols.kind() == SignalKind.COMPLEX;
        int to = symbol * (complex ? Rows.ELEMENT : Signal.FRAMES);
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            float size = (float) Math.sqrt(source[(POWER + layer) * Rows.ELEMENT + frame] + LEAST_POWER);
            float factor = scale / size;
            gains[symbol * Signal.FRAMES + frame] = size * scale * share;
            values[to + frame] = source[layer * Rows.ELEMENT + frame] * factor;
            if (complex) {
                values[to + Signal.FRAMES + frame] = source[layer * Rows.ELEMENT + Signal.FRAMES + frame] * factor;
            }
        }
    }
}
