package org.linklab.radio.tdl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.Signal;
import org.linklab.radio.Complex;
import org.linklab.radio.GridBasis;
import org.linklab.radio.Modes;
import org.linklab.radio.Multipath;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

/** Turns standard normal values into the gains of a grid, for each pair of a receive and a transmit antenna. */
final class Fading {
    private final GridBasis basis;
    private final int elements;
    private final boolean normalise;

    /** For each pair, its weights for the independent draws: a row of a square root of the pairs' correlation. */
    private final float[][] mixing;

    private final float[] coefficients;
    private final float[] power = new float[Rows.ELEMENT];

    Fading(Multipath multipath, Numerology grid, Antennas receive, Antennas transmit, boolean normalise) {
        this.normalise = normalise;
        basis = new GridBasis(multipath, grid);
        elements = grid.elements();
        Modes rx = receive.modes();
        Modes tx = transmit.modes();
        mixing = IntStream.range(0, receive.count() * transmit.count())
                .mapToObj(pair -> Complex.weights(
                        rx.count() * tx.count(),
                        draw -> rx.at(pair / transmit.count(), draw / tx.count())
                                .times(tx.at(pair % transmit.count(), draw % tx.count()))
                                .times(Math.sqrt(0.5))))
                .toArray(float[][]::new);
        coefficients = new float[basis.size() * Rows.ELEMENT];
    }

    private int scattered() {
        return mixing[0].length / 2 * basis.fading();
    }

    /** Returns the complex values that a frame needs. The last gives the line of sight its phase, on all antennas. */
    int draws() {
        return scattered() + basis.size() - basis.fading();
    }

    void write(float[] state, float[] gains) {
        Rows rows = Rows.fastest();
        if (basis.size() > basis.fading()) {
            setPhase(state);
        }
        for (int pair = 0; pair < mixing.length; pair++) {
            for (int pattern = 0; pattern < basis.fading(); pattern++) {
                rows.combine(mixing[pair], state, pattern, basis.fading(), coefficients, pattern);
            }
            basis.expand(coefficients, gains, pair * elements);
        }
        if (normalise) {
            normalise(gains, rows);
        }
    }

    private void setPhase(float[] state) {
        int from = scattered() * Rows.ELEMENT;
        int to = basis.fading() * Rows.ELEMENT;
        for (int re = 0, im = Signal.FRAMES; re < Signal.FRAMES; re++, im++) {
            float size = (float) Math.sqrt(state[from + re] * state[from + re] + state[from + im] * state[from + im]);
            coefficients[to + re] = size > 0 ? state[from + re] / size : 1;
            coefficients[to + im] = size > 0 ? state[from + im] / size : 0;
        }
    }

    private void normalise(float[] gains, Rows rows) {
        int count = mixing.length * elements;
        Arrays.fill(power, 0);
        for (int i = 0; i < count; i++) {
            rows.addProduct(gains, i, -1, gains, i, power, 0);
        }
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            power[frame] = power[frame] > 0 ? (float) Math.sqrt(count / (double) power[frame]) : 0;
        }
        for (int i = 0; i < gains.length; i++) {
            gains[i] *= power[i % Signal.FRAMES];
        }
    }
}
