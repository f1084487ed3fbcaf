package org.linklab.convolutional.turbo;

import static org.linklab.convolutional.turbo.Constituent.STATES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link LogMap}, with the trellis written out. In a step, x is what is known of the input and z is
 * the ratio of the parity. State 0 always has weight 1, so it is left out.
 */
final class VectorLogMap extends LogMap {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = DOUBLES.length();
    private static final int STEP = STATES * LANES;

    private VectorLogMap(TurboCode code) {
        super(code, LANES);
    }

    static Bcjr create(TurboCode code) {
        return new VectorLogMap(code);
    }

    @Override
    void stepBack(int step, int parityAt) {
        int at = step * STEP;
        DoubleVector x = DoubleVector.fromArray(DOUBLES, known, step * LANES);
        DoubleVector z = DoubleVector.fromArray(DOUBLES, channel, parityAt);
        DoubleVector xz = x.mul(z);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + LANES);
        DoubleVector b2 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 2 * LANES);
        DoubleVector b3 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 3 * LANES);
        DoubleVector b4 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 4 * LANES);
        DoubleVector b5 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 5 * LANES);
        DoubleVector b6 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 6 * LANES);
        DoubleVector b7 = DoubleVector.fromArray(DOUBLES, beta, at + STEP + 7 * LANES);
        DoubleVector unit = DoubleVector.broadcast(DOUBLES, 1.0).div(xz.add(b4));
        b4.mul(xz).add(1.0).mul(unit).intoArray(beta, at + LANES);
        b5.mul(x).add(b1.mul(z)).mul(unit).intoArray(beta, at + 2 * LANES);
        b1.mul(x).add(b5.mul(z)).mul(unit).intoArray(beta, at + 3 * LANES);
        b2.mul(x).add(b6.mul(z)).mul(unit).intoArray(beta, at + 4 * LANES);
        b6.mul(x).add(b2.mul(z)).mul(unit).intoArray(beta, at + 5 * LANES);
        b7.mul(xz).add(b3).mul(unit).intoArray(beta, at + 6 * LANES);
        b3.mul(xz).add(b7).mul(unit).intoArray(beta, at + 7 * LANES);
    }

    @Override
    void stepOn(int step, int parityAt) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, known, step * LANES);
        DoubleVector z = DoubleVector.fromArray(DOUBLES, channel, parityAt);
        DoubleVector xz = x.mul(z);
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, alpha, LANES);
        DoubleVector a2 = DoubleVector.fromArray(DOUBLES, alpha, 2 * LANES);
        DoubleVector a3 = DoubleVector.fromArray(DOUBLES, alpha, 3 * LANES);
        DoubleVector a4 = DoubleVector.fromArray(DOUBLES, alpha, 4 * LANES);
        DoubleVector a5 = DoubleVector.fromArray(DOUBLES, alpha, 5 * LANES);
        DoubleVector a6 = DoubleVector.fromArray(DOUBLES, alpha, 6 * LANES);
        DoubleVector a7 = DoubleVector.fromArray(DOUBLES, alpha, 7 * LANES);
        DoubleVector unit = DoubleVector.broadcast(DOUBLES, 1.0).div(xz.add(a1));
        a2.mul(z).add(a3.mul(x)).mul(unit).intoArray(alpha, LANES);
        a4.mul(x).add(a5.mul(z)).mul(unit).intoArray(alpha, 2 * LANES);
        a7.mul(xz).add(a6).mul(unit).intoArray(alpha, 3 * LANES);
        a1.mul(xz).add(1.0).mul(unit).intoArray(alpha, 4 * LANES);
        a2.mul(x).add(a3.mul(z)).mul(unit).intoArray(alpha, 5 * LANES);
        a4.mul(z).add(a5.mul(x)).mul(unit).intoArray(alpha, 6 * LANES);
        a6.mul(xz).add(a7).mul(unit).intoArray(alpha, 7 * LANES);
    }

    /** The sums run in the order of the states, so that they round as those of the plain twin do. */
    @Override
    void decide(int step, int parityAt, int bitAt) {
        int at = (step + 1) * STEP;
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, alpha, LANES);
        DoubleVector b4 = DoubleVector.fromArray(DOUBLES, beta, at + 4 * LANES);
        DoubleVector a6 = DoubleVector.fromArray(DOUBLES, alpha, 6 * LANES);
        DoubleVector a7 = DoubleVector.fromArray(DOUBLES, alpha, 7 * LANES);
        DoubleVector b3 = DoubleVector.fromArray(DOUBLES, beta, at + 3 * LANES);
        DoubleVector b7 = DoubleVector.fromArray(DOUBLES, beta, at + 7 * LANES);
        DoubleVector sum00 = a1.mul(b4).add(1.0).add(a6.mul(b7)).add(a7.mul(b3));
        DoubleVector sum11 = b4.add(a1).add(a6.mul(b3)).add(a7.mul(b7));
        DoubleVector a2 = DoubleVector.fromArray(DOUBLES, alpha, 2 * LANES);
        DoubleVector a3 = DoubleVector.fromArray(DOUBLES, alpha, 3 * LANES);
        DoubleVector a4 = DoubleVector.fromArray(DOUBLES, alpha, 4 * LANES);
        DoubleVector a5 = DoubleVector.fromArray(DOUBLES, alpha, 5 * LANES);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, beta, at + LANES);
        DoubleVector b2 = DoubleVector.fromArray(DOUBLES, beta, at + 2 * LANES);
        DoubleVector b5 = DoubleVector.fromArray(DOUBLES, beta, at + 5 * LANES);
        DoubleVector b6 = DoubleVector.fromArray(DOUBLES, beta, at + 6 * LANES);
        DoubleVector sum01 = a2.mul(b5).add(a3.mul(b1)).add(a4.mul(b2)).add(a5.mul(b6));
        DoubleVector sum10 = a2.mul(b1).add(a3.mul(b5)).add(a4.mul(b6)).add(a5.mul(b2));
        DoubleVector z = DoubleVector.fromArray(DOUBLES, channel, parityAt);
        DoubleVector gain = sum00.mul(z).add(sum01).div(sum10.mul(z).add(sum11));
        gain.mul(DoubleVector.fromArray(DOUBLES, known, step * LANES)).intoArray(posterior, bitAt);
        gain.min(EXTRINSIC_LIMIT).max(1 / EXTRINSIC_LIMIT).intoArray(extrinsic, bitAt);
    }
}
