package org.linklab.polar.engine.fano;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.linklab.polar.engine.SinglePath;
import org.linklab.polar.engine.Tree;

/**
 * A single path with the exact metric, in bits. It holds likelihood ratios P(0)/P(1) and not their logarithms, so a
 * check node is one division, and only a leaf needs a logarithm. Its tables give the same results on every JVM.
 */
final class RatioPath extends SinglePath {
    /** Ratios stay within 2^-500 and 2^500, so that no product leaves the range of a double. */
    private static final int MAX_BITS = 500;

    private static final double MIN_RATIO = Math.scalb(1.0, -MAX_BITS);
    private static final double MAX_RATIO = Math.scalb(1.0, MAX_BITS);
    private static final long LEAST = Double.doubleToRawLongBits(MIN_RATIO);

    /** Chooses between a product and a quotient with no branch, which would be a coin toss. */
    private static final double[] ONE_IF_0 = {1, 0};

    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int FRACTION_BITS = 52;
    private static final int CELL_BITS = 8;
    private static final int CELLS = 1 << CELL_BITS;
    private static final double LN_2 = StrictMath.log(2);

    // By cell: 2^x for x from 0 to 1, and log2 x and 1/x for x from 1 to 2.
    private static final double[] POWERS = table(x -> StrictMath.pow(2, x));
    private static final double[] LOGARITHMS = table(x -> StrictMath.log1p(x) / LN_2);
    private static final double[] RECIPROCALS = table(x -> 1 / (1 + x));

    RatioPath(Tree tree) {
        super(tree);
    }

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.range(0, CELLS)
                .mapToDouble(cell -> function.applyAsDouble((double) cell / CELLS))
                .toArray();
    }

    /** Returns the likelier value of a bit, and 0 at a tie. */
    static int likelier(double ratio) {
        return (int) (Double.doubleToRawLongBits(ratio - 1) >>> 63);
    }

    @Override
    protected double ofLlr(float llr) {
        double cells = (Math.max(-MAX_BITS, Math.min(MAX_BITS, llr * (1 / LN_2))) + MAX_BITS) * CELLS;
        int whole = (int) cells;
        double rest = (cells - whole) * (LN_2 / CELLS);
        double octave = Double.longBitsToDouble(LEAST + ((long) (whole >> CELL_BITS) << FRACTION_BITS));
        return octave * POWERS[whole & (CELLS - 1)] * (1 + rest * (1 + rest * 0.5));
    }

    @Override
    protected double checkNode(double a, double b) {
        return (1 + a * b) / (a + b);
    }

    @Override
    protected double bitNode(double a, double b, int bit) {
        double ratio = b * (a * ONE_IF_0[bit] + ONE_IF_0[bit ^ 1]) / (a * ONE_IF_0[bit ^ 1] + ONE_IF_0[bit]);
        return ratio < MIN_RATIO ? MIN_RATIO : ratio > MAX_RATIO ? MAX_RATIO : ratio;
    }

    /** Returns -log2 P(bit). */
    @Override
    protected double charge(double ratio, int bit) {
        long bits = Double.doubleToRawLongBits(
                1 + (ratio * ONE_IF_0[bit ^ 1] + ONE_IF_0[bit]) / (ratio * ONE_IF_0[bit] + ONE_IF_0[bit ^ 1]));
        int cell = (int) (bits >>> (FRACTION_BITS - CELL_BITS)) & (CELLS - 1);
        double fraction = Double.longBitsToDouble((bits & ((1L << FRACTION_BITS) - 1)) | ONE);
        double rest = fraction * RECIPROCALS[cell] - 1;
        return (double) ((bits - ONE) >> FRACTION_BITS) + LOGARITHMS[cell] + rest * (1 - rest * 0.5) * (1 / LN_2);
    }
}
