package org.linklab.radio.tdl;

import org.linklab.radio.Complex;
import org.linklab.radio.Modes;

/**
 * The antennas at one end.
 *
 * @param correlation that of the outermost two; nearer ones have it to the power of their squared relative distance
 */
record Antennas(int count, double correlation) {
    Modes modes() {
        return new Modes(
                count,
                lag -> Complex.real(
                        lag == 0
                                ? 1
                                : StrictMath.pow(correlation, (double) (lag * lag) / ((count - 1) * (count - 1)))));
    }
}
