package org.linklab.radio.estimators;

import java.util.stream.IntStream;
import org.linklab.radio.Complex;

/**
 * The covariance S S^H of the error in some coefficients, as observations come in. It begins as the identity. Potter's
 * update keeps the factor S, which stays accurate however little noise there is.
 */
final class Covariance {
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;

    Covariance(int size) {
        this.size = size;
        real = new double[size][size];
        imaginary = new double[size][size];
        IntStream.range(0, size).forEach(i -> real[i][i] = 1);
    }

    /** Returns an entry of S. */
    Complex factor(int row, int column) {
        return new Complex(real[row][column], imaginary[row][column]);
    }

    /** Takes in an observation of the sum of f(i) times coefficient i, in noise of some variance. */
    void observe(Complex[] f, double noise) {
        Complex[] seen = rowTimesFactor(f);
        double spread = noise;
        for (Complex value : seen) {
            spread += value.power();
        }
        Complex[] gain = factorTimesConjugate(seen);
        double step = 1 / (spread + Math.sqrt(spread * noise));
        for (int i = 0; i < size; i++) {
            Complex scaled = gain[i].times(step);
            for (int j = 0; j < size; j++) {
                real[i][j] -= scaled.real() * seen[j].real() - scaled.imaginary() * seen[j].imaginary();
                imaginary[i][j] -= scaled.real() * seen[j].imaginary() + scaled.imaginary() * seen[j].real();
            }
        }
    }

    /** Returns S S^H f^H. */
    Complex[] timesConjugate(Complex[] f) {
        return factorTimesConjugate(rowTimesFactor(f));
    }

    private Complex[] rowTimesFactor(Complex[] f) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                x[j] += f[i].real() * real[i][j] - f[i].imaginary() * imaginary[i][j];
                y[j] += f[i].real() * imaginary[i][j] + f[i].imaginary() * real[i][j];
            }
        }
        return IntStream.range(0, size).mapToObj(j -> new Complex(x[j], y[j])).toArray(Complex[]::new);
    }

    private Complex[] factorTimesConjugate(Complex[] row) {
        Complex[] product = new Complex[size];
        for (int i = 0; i < size; i++) {
            double x = 0;
            double y = 0;
            for (int j = 0; j < size; j++) {
                x += real[i][j] * row[j].real() + imaginary[i][j] * row[j].imaginary();
                y += imaginary[i][j] * row[j].real() - real[i][j] * row[j].imaginary();
            }
            product[i] = new Complex(x, y);
        }
        return product;
    }
}
