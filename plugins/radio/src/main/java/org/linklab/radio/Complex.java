package org.linklab.radio;

import java.util.function.IntFunction;

/** A complex number, for what is computed once for a point. Every JVM rounds it alike. */
public record Complex(double real, double imaginary) {
    public static final Complex ZERO = real(0);
    public static final Complex ONE = real(1);

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    /** Returns exp(2 pi j turns). */
    public static Complex turned(double turns) {
        return new Complex(StrictMath.cos(2 * Math.PI * turns), StrictMath.sin(2 * Math.PI * turns));
    }

    /** Returns some numbers as the weights that {@link Rows#combine} takes. */
    public static float[] weights(int count, IntFunction<Complex> numbers) {
        float[] weights = new float[2 * count];
        for (int i = 0; i < count; i++) {
            Complex number = numbers.apply(i);
            weights[2 * i] = (float) number.real;
            weights[2 * i + 1] = (float) number.imaginary;
        }
        return weights;
    }

    public Complex plus(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    public Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    public Complex times(double factor) {
        return new Complex(real * factor, imaginary * factor);
    }

    public Complex conjugate() {
        return new Complex(real, -imaginary);
    }

    /** Returns the squared magnitude. */
    public double power() {
        return real * real + imaginary * imaginary;
    }
}
