package org.linklab.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A stationary sequence of power 1 as a sum of independent modes: a factor F of its correlation matrix, with as few
 * columns as will do. Such a matrix is nearly singular, so Cholesky's method takes the greatest pivot at each step, and
 * stops when the rest is negligible.
 */
public final class Modes {
    /** The most power that any element lacks. */
    private static final double NEGLIGIBLE = 1e-10;

    private final List<Complex[]> columns = new ArrayList<>();

    /** Factors the correlation E[x(i + lag) x(i)*], which is given for lags from 0 on. */
    public Modes(int length, IntFunction<Complex> correlation) {
        Complex[] byLag = IntStream.range(0, length).mapToObj(correlation).toArray(Complex[]::new);
        double[] rest = new double[length];
        Arrays.fill(rest, byLag[0].real());
        for (int pivot = greatest(rest); rest[pivot] > NEGLIGIBLE; pivot = greatest(rest)) {
            Complex[] column = new Complex[length];
            double scale = 1 / Math.sqrt(rest[pivot]);
            for (int i = 0; i < length; i++) {
                Complex entry = i >= pivot ? byLag[i - pivot] : byLag[pivot - i].conjugate();
                for (Complex[] earlier : columns) {
                    entry = entry.plus(
                            earlier[i].times(earlier[pivot].conjugate()).times(-1));
                }
                column[i] = entry.times(scale);
                rest[i] -= column[i].power();
            }
            rest[pivot] = 0;
            columns.add(column);
        }
    }

    private static int greatest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    public int count() {
        return columns.size();
    }

    /** Returns F(element, mode). */
    public Complex at(int element, int mode) {
        return columns.get(mode)[element];
    }
}
