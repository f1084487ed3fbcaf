package org.linklab.convolutional.turbo;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.convolutional.turbo.Constituent.STATES;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link MaxLog}, with the trellis written out. In a step, x is what is known of the input and z is
 * the LLR of the parity. State 0 always has metric 0, so it is left out.
 */
final class VectorMaxLog extends MaxLog {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SHORTS.length();
    private static final int STEP = STATES * LANES;

    /** The forward metrics before the step under way. */
    private final short[] alphas = new short[STEP];

    private VectorMaxLog(TurboCode code, double scale) {
        super(code, scale, LANES);
    }

    static Bcjr create(TurboCode code, double scale) {
        return new VectorMaxLog(code, scale);
    }

    @Override
    void backward(int[] inputs, int[] parities, int[] order) {
        for (int step = messageBits; step < inputs.length; step++) {
            System.arraycopy(channel, inputs[step] * LANES, known, step * LANES, LANES);
        }
        for (int step = 0; step < messageBits; step++) {
            ShortVector.fromArray(SHORTS, channel, inputs[step] * LANES)
                    .add(ShortVector.fromArray(SHORTS, extrinsic, order[step] * LANES))
                    .intoArray(known, step * LANES);
        }
        for (int step = inputs.length - 1; step >= 0; step--) {
            stepBack(step, parities[step] * LANES);
        }
    }

    private void stepBack(int step, int parityAt) {
        short[] beta = this.beta;
        int at = step * STEP;
        ShortVector x = ShortVector.fromArray(SHORTS, known, step * LANES);
        ShortVector z = ShortVector.fromArray(SHORTS, channel, parityAt);
        ShortVector xz = x.add(z);
        ShortVector b1 = ShortVector.fromArray(SHORTS, beta, at + STEP + LANES);
        ShortVector b2 = ShortVector.fromArray(SHORTS, beta, at + STEP + 2 * LANES);
        ShortVector b3 = ShortVector.fromArray(SHORTS, beta, at + STEP + 3 * LANES);
        ShortVector b4 = ShortVector.fromArray(SHORTS, beta, at + STEP + 4 * LANES);
        ShortVector b5 = ShortVector.fromArray(SHORTS, beta, at + STEP + 5 * LANES);
        ShortVector b6 = ShortVector.fromArray(SHORTS, beta, at + STEP + 6 * LANES);
        ShortVector b7 = ShortVector.fromArray(SHORTS, beta, at + STEP + 7 * LANES);
        ShortVector base = xz.max(b4);
        b4.add(xz).max((short) 0).sub(base).intoArray(beta, at + LANES);
        b5.add(x).max(b1.add(z)).sub(base).intoArray(beta, at + 2 * LANES);
        b1.add(x).max(b5.add(z)).sub(base).intoArray(beta, at + 3 * LANES);
        b2.add(x).max(b6.add(z)).sub(base).intoArray(beta, at + 4 * LANES);
        b6.add(x).max(b2.add(z)).sub(base).intoArray(beta, at + 5 * LANES);
        b7.add(xz).max(b3).sub(base).intoArray(beta, at + 6 * LANES);
        b3.add(xz).max(b7).sub(base).intoArray(beta, at + 7 * LANES);
    }

    @Override
    void forward(int[] parities, int[] order) {
        Arrays.fill(alphas, UNREACHED);
        for (int step = 0; step < messageBits; step++) {
            decide(step, parities[step] * LANES, order[step] * LANES);
            stepOn(step, parities[step] * LANES);
        }
    }

    private void decide(int step, int parityAt, int bitAt) {
        short[] beta = this.beta;
        int at = (step + 1) * STEP;
        ShortVector a1 = ShortVector.fromArray(SHORTS, alphas, LANES);
        ShortVector b4 = ShortVector.fromArray(SHORTS, beta, at + 4 * LANES);
        ShortVector a6 = ShortVector.fromArray(SHORTS, alphas, 6 * LANES);
        ShortVector a7 = ShortVector.fromArray(SHORTS, alphas, 7 * LANES);
        ShortVector b3 = ShortVector.fromArray(SHORTS, beta, at + 3 * LANES);
        ShortVector b7 = ShortVector.fromArray(SHORTS, beta, at + 7 * LANES);
        // The best branches by their input and their parity.
        ShortVector best00 = a1.add(b4).max((short) 0).max(a6.add(b7).max(a7.add(b3)));
        ShortVector best11 = a1.max(b4).max(a6.add(b3).max(a7.add(b7)));
        ShortVector a2 = ShortVector.fromArray(SHORTS, alphas, 2 * LANES);
        ShortVector a3 = ShortVector.fromArray(SHORTS, alphas, 3 * LANES);
        ShortVector a4 = ShortVector.fromArray(SHORTS, alphas, 4 * LANES);
        ShortVector a5 = ShortVector.fromArray(SHORTS, alphas, 5 * LANES);
        ShortVector b1 = ShortVector.fromArray(SHORTS, beta, at + LANES);
        ShortVector b2 = ShortVector.fromArray(SHORTS, beta, at + 2 * LANES);
        ShortVector b5 = ShortVector.fromArray(SHORTS, beta, at + 5 * LANES);
        ShortVector b6 = ShortVector.fromArray(SHORTS, beta, at + 6 * LANES);
        ShortVector best01 = a2.add(b5).max(a3.add(b1)).max(a4.add(b2).max(a5.add(b6)));
        ShortVector best10 = a2.add(b1).max(a3.add(b5)).max(a4.add(b6).max(a5.add(b2)));
        ShortVector z = ShortVector.fromArray(SHORTS, channel, parityAt);
        ShortVector gain = best00.add(z).max(best01).sub(best10.add(z).max(best11));
        gain.add(ShortVector.fromArray(SHORTS, known, step * LANES)).intoArray(posterior, bitAt);
        ShortVector sign = gain.lanewise(ASHR, 15);
        gain.abs()
                .min(EXTRINSIC_LIMIT)
                .mul(scale)
                .add((short) ((1 << SCALE_BITS) - 1))
                .lanewise(LSHR, SCALE_BITS)
                .lanewise(XOR, sign)
                .sub(sign)
                .intoArray(extrinsic, bitAt);
    }

    private void stepOn(int step, int parityAt) {
        short[] alphas = this.alphas;
        ShortVector x = ShortVector.fromArray(SHORTS, known, step * LANES);
        ShortVector z = ShortVector.fromArray(SHORTS, channel, parityAt);
        ShortVector xz = x.add(z);
        ShortVector a1 = ShortVector.fromArray(SHORTS, alphas, LANES);
        ShortVector a2 = ShortVector.fromArray(SHORTS, alphas, 2 * LANES);
        ShortVector a3 = ShortVector.fromArray(SHORTS, alphas, 3 * LANES);
        ShortVector a4 = ShortVector.fromArray(SHORTS, alphas, 4 * LANES);
        ShortVector a5 = ShortVector.fromArray(SHORTS, alphas, 5 * LANES);
        ShortVector a6 = ShortVector.fromArray(SHORTS, alphas, 6 * LANES);
        ShortVector a7 = ShortVector.fromArray(SHORTS, alphas, 7 * LANES);
        ShortVector base = xz.max(a1);
        a2.add(z).max(a3.add(x)).sub(base).intoArray(alphas, LANES);
        a4.add(x).max(a5.add(z)).sub(base).intoArray(alphas, 2 * LANES);
        a7.add(xz).max(a6).sub(base).intoArray(alphas, 3 * LANES);
        a1.add(xz).max((short) 0).sub(base).intoArray(alphas, 4 * LANES);
        a2.add(x).max(a3.add(z)).sub(base).intoArray(alphas, 5 * LANES);
        a4.add(z).max(a5.add(x)).sub(base).intoArray(alphas, 6 * LANES);
        a6.add(xz).max(a7).sub(base).intoArray(alphas, 7 * LANES);
    }
}
