package org.linklab.radio.ofdm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Samples;
import org.linklab.radio.Rows;

/** Puts a mapper's symbols and the pilots on a grid. The symbols alternate between the layers, which share the energy. */
final class Sender {
    private final Grid grid;
    private final Modulator mapper;
    private final int[] data;
    private final int[][] pilots;
    private final Samples symbols;

    Sender(Grid grid, Modulator mapper) {
        this.grid = grid;
        this.mapper = mapper;
        data = grid.data();
        pilots = IntStream.range(0, grid.layers()).mapToObj(grid::pilots).toArray(int[][]::new);
        symbols = new Samples(mapper.kind(), data.length * grid.layers());
    }

    Grid grid() {
        return grid;
    }

    boolean fits(int bits) {
        return bits == symbols.length() * mapper.bitsPerSymbol();
    }

    void send(Bits bits, float[] sent) {
        mapper.modulate(bits, symbols);
        float[] values = symbols.values();
        int layers = grid.layers();
        float share = (float) Math.sqrt(1.0 / layers);
        for (int i = 0; i < values.length && layers > 1; i++) {
            values[i] *= share;
        }
        Arrays.fill(sent, 0);
        int span = values.length / symbols.length();
        for (int layer = 0; layer < layers; layer++) {
            int start = layer * grid.size().elements();
            for (int i = 0; i < data.length; i++) {
                System.arraycopy(values, (i * layers + layer) * span, sent, (start + data[i]) * Rows.ELEMENT, span);
            }
            for (int pilot : pilots[layer]) {
                Arrays.fill(sent, (start + pilot) * Rows.ELEMENT, (start + pilot + 1) * Rows.ELEMENT, grid.pilotPart());
            }
        }
    }
}
