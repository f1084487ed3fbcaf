package org.linklab.bounds;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.analysis.Bound;

/**
 * The chance that one Rayleigh gain on each antenna, which lasts for the frame, cannot carry the message with Gaussian
 * signals. Real symbols count as half as many complex ones of twice the energy.
 *
 * @param length the code bits, for the label
 * @param symbols the real or complex symbols with data
 * @param pilotEnergy 0 if the gains are known; else their estimate's error is taken as noise
 */
record Outage(
        int length,
        int k,
        int antennas,
        double symbols,
        int dimensions,
        double pilotEnergy,
        double energy,
        Axis axis,
        boolean finite)
        implements Bound {
    /** The trapezoid rule runs over the logarithm of the gains' power, in so many steps. */
    private static final int STEPS = 20_000;

    enum Form {
        PLAIN,
        FINITE_LENGTH,
        ESTIMATED
    }

    static Optional<Bound> fit(Form form, LinkModel link, Axis axis) {
        Map<String, Double> facts = link.channel().facts();
        double pilotEnergy = form == Form.ESTIMATED ? facts.getOrDefault("pilot_energy", 0.0) : 0;
        if (!link.channel().isBlockFading() || !axis.decibels() || (form == Form.ESTIMATED && pilotEnergy == 0)) {
            return Optional.empty();
        }
        double symbols = link.memoryless() ? link.uses() : facts.getOrDefault("symbols", 1.0);
        return Optional.of(new Outage(
                link.sent(),
                link.messageBits(),
                facts.getOrDefault("antennas", 1.0).intValue(),
                symbols,
                link.dimensions(),
                pilotEnergy,
                link.energy(),
                axis,
                form == Form.FINITE_LENGTH));
    }

    @Override
    public OptionalDouble bler(double x) {
        double snr = new OperatingPoint(axis, x, k / energy).esN0();
        if (pilotEnergy > 0) {
            double error = 1 / (1 + pilotEnergy * snr);
            snr *= (1 - error) / (1 + snr * error);
        }
        snr *= 2.0 / dimensions;
        double uses = symbols * dimensions / 2;
        double threshold = StrictMath.expm1(k * LlrGrid.LN2 / uses) / snr;
        double bler = !Double.isFinite(threshold)
                ? 1
                : finite ? normalApproximation(snr, uses, threshold) : RegularizedGamma.P.value(antennas, threshold);
        return bler >= Double.MIN_NORMAL ? OptionalDouble.of(Math.min(1, bler)) : OptionalDouble.empty();
    }

    private double normalApproximation(double snr, double uses, double threshold) {
        double low = StrictMath.log(Math.min(1, threshold)) - 20;
        double step = (StrictMath.log(100) - low) / STEPS;
        double logNorm = LogGamma.value(antennas);
        double sum = 0;
        for (int i = 0; i <= STEPS; i++) {
            double power = StrictMath.exp(low + i * step);
            double capacity = StrictMath.log1p(snr * power);
            double dispersion = -StrictMath.expm1(-2 * capacity);
            sum += StrictMath.exp(antennas * (low + i * step) - power - logNorm)
                    * GaussianTail.q((uses * capacity - k * LlrGrid.LN2) / Math.sqrt(uses * dispersion));
        }
        return sum * step;
    }

    @Override
    public boolean costly() {
        return finite;
    }
}
