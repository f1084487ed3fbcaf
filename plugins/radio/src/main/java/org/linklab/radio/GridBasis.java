package org.linklab.radio;

import java.util.stream.IntStream;

/**
 * The gains of a grid as a sum of patterns, whose coefficients are independent and have the power 1. The channel draws
 * the coefficients, and the LMMSE estimator estimates them. A pattern is a mode in time times a mode in frequency, so
 * the sum is taken over one axis after the other. The line of sight, if there is one, is the last pattern.
 */
public final class GridBasis {
    private final Numerology grid;
    private final Multipath multipath;
    private final Modes time;
    private final Modes frequency;
    private final float[][] bySubcarrier;
    private final float[][] bySymbol;

    /** For one subcarrier, the coefficient of each mode in time, and then that of the line of sight. */
    private final float[] overTime;

    public GridBasis(Multipath multipath, Numerology grid) {
        this.grid = grid;
        this.multipath = multipath;
        time = new Modes(grid.symbols(), lag -> Complex.real(multipath.overTime(lag * grid.period())));
        frequency = new Modes(grid.subcarriers(), lag -> multipath.overFrequency(lag * grid.spacing()));
        int terms = time.count() + size() - fading();
        bySubcarrier = IntStream.range(0, grid.subcarriers())
                .mapToObj(k -> Complex.weights(frequency.count(), mode -> frequency.at(k, mode)))
                .toArray(float[][]::new);
        bySymbol = IntStream.range(0, grid.symbols())
                .mapToObj(t -> Complex.weights(terms, mode -> mode < time.count() ? time.at(t, mode) : directAt(t)))
                .toArray(float[][]::new);
        overTime = new float[terms * Rows.ELEMENT];
    }

    private Complex directAt(int symbol) {
        return multipath.directAfter(symbol * grid.period());
    }

    /** Returns the number of patterns that fade. */
    public int fading() {
        return time.count() * frequency.count();
    }

    /** Returns the number of all patterns. */
    public int size() {
        return fading() + (multipath.direct() > 0 ? 1 : 0);
    }

    /** Returns the value of a pattern at a resource element. */
    public Complex at(int pattern, int symbol, int subcarrier) {
        return pattern == fading()
                ? directAt(symbol)
                : time.at(symbol, pattern / frequency.count())
                        .times(frequency.at(subcarrier, pattern % frequency.count()));
    }

    /** Writes the gain of each resource element, from element {@code to} on. */
    public void expand(float[] coefficients, float[] gains, int to) {
        Rows rows = Rows.fastest();
        Rows.copy(coefficients, fading(), overTime, time.count(), size() - fading());
        for (int k = 0; k < grid.subcarriers(); k++) {
            for (int mode = 0; mode < time.count(); mode++) {
                rows.combine(bySubcarrier[k], coefficients, mode * frequency.count(), 1, overTime, mode);
            }
            for (int t = 0; t < grid.symbols(); t++) {
                rows.combine(bySymbol[t], overTime, 0, 1, gains, to + t * grid.subcarriers() + k);
            }
        }
    }
}
