package org.linklab.simulation;

import java.util.function.DoubleSupplier;

/** Passes on a guess at the time left only if the guess before it agrees. While the JIT is at work, they fall fast. */
final class Countdown {
    private static final double INTERVAL_SECONDS = 2;
    private static final double AGREEMENT = 1.3;

    private double guess = Double.NaN;
    private double guessedAt = Double.NEGATIVE_INFINITY;
    private boolean confirmed;

    /** Returns the seconds left at a time, or NaN. It asks for a new guess every few seconds. */
    double left(double now, DoubleSupplier guesses) {
        double elapsed = now - guessedAt;
        if (elapsed >= INTERVAL_SECONDS) {
            double fresh = guesses.getAsDouble();
            double ratio = (fresh + elapsed) / guess;
            confirmed = ratio < AGREEMENT && ratio > 1 / AGREEMENT;
            guess = fresh;
            guessedAt = now;
        }
        return confirmed ? Math.max(0, guess - (now - guessedAt)) : Double.NaN;
    }
}
