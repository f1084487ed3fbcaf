package org.linklab.report.plot;

import java.util.List;

/**
 * How a line is stroked.
 *
 * @param colour as 0xRRGGBB
 * @param dashes lengths on and off in turn; empty for a solid line
 */
record Pen(int colour, double width, List<Double> dashes) {
    static final Pen FRAME = of(0x000000, 0.8);
    static final Pen GRID = of(0xC8C8C8, 0.5);
    static final Pen FINE_GRID = of(0xE8E8E8, 0.4);

    static Pen of(int colour, double width, Double... dashes) {
        return new Pen(colour, width, List.of(dashes));
    }

    float[] dashArray() {
        float[] array = new float[dashes.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = dashes.get(i).floatValue();
        }
        return array;
    }
}
