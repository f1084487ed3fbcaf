package org.linklab.radio.estimators;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.PilotGrid;
import org.linklab.radio.Complex;
import org.linklab.radio.GridBasis;
import org.linklab.radio.Multipath;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

/**
 * The joint LMMSE estimate. The gains are F a for a {@link GridBasis} F, so it estimates the few coefficients a, and
 * expands them. With P the covariance of their error and Fp the basis at the pilots z, the estimate is P Fp^H z over the
 * noise variance.
 */
final class Lmmse implements ChannelEstimator {
    /** The basis leaves out some power below this, and the weights must not chase it. */
    private static final double LEAST_NOISE = 1e-9;

    /** The most pilots times squared patterns, which take some seconds. */
    private static final double MOST_WORK = 1e9;

    private final GridBasis basis;
    private final float[][] weights;
    private final float[] coefficients;
    private final double[] variances;

    Lmmse(PilotGrid grid) {
        basis = new GridBasis(Multipath.of(grid.facts()), Numerology.of(grid));
        int size = basis.size();
        if ((double) grid.pilots() * size * size > MOST_WORK) {
            throw new BadInputException(
                    "its weights for " + grid.pilots()
                            + " pilots would take too long on this channel; estimate fewer resource blocks together, as with bundle=4");
        }
        double noise = Math.max(LEAST_NOISE, grid.noiseVariance());
        Complex[][] atPilots = new Complex[grid.pilots()][size];
        Covariance error = new Covariance(size);
        for (int i = 0; i < atPilots.length; i++) {
            int pilot = i;
            Arrays.setAll(atPilots[i], pattern -> basis.at(pattern, grid.symbolOf(pilot), grid.subcarrierOf(pilot)));
            error.observe(atPilots[i], noise);
        }
        Arrays.setAll(atPilots, pilot -> error.timesConjugate(atPilots[pilot]));
        weights = IntStream.range(0, size)
                .mapToObj(
                        pattern -> Complex.weights(atPilots.length, pilot -> atPilots[pilot][pattern].times(1 / noise)))
                .toArray(float[][]::new);
        coefficients = new float[size * Rows.ELEMENT];
        variances = variances(error, grid.elements());
    }

    /** The error's power is summed over the columns of its covariance's factor, which are expanded as if they were frames. */
    private double[] variances(Covariance error, int elements) {
        double[] sums = new double[elements];
        float[] gains = new float[elements * Rows.ELEMENT];
        for (int first = 0; first < basis.size(); first += Signal.FRAMES) {
            for (int pattern = 0; pattern < basis.size(); pattern++) {
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    Complex entry = first + frame < basis.size() ? error.factor(pattern, first + frame) : Complex.ZERO;
                    coefficients[pattern * Rows.ELEMENT + frame] = (float) entry.real();
                    coefficients[pattern * Rows.ELEMENT + Signal.FRAMES + frame] = (float) entry.imaginary();
                }
            }
            basis.expand(coefficients, gains, 0);
            for (int i = 0; i < gains.length; i++) {
                sums[i / Rows.ELEMENT] += (double) gains[i] * gains[i];
            }
        }
        return sums;
    }

    @Override
    public void estimate(Samples pilots, Samples gains) {
        Rows rows = Rows.fastest();
        for (int pattern = 0; pattern < weights.length; pattern++) {
            rows.combine(weights[pattern], pilots.values(), 0, 1, coefficients, pattern);
        }
        basis.expand(coefficients, gains.values(), 0);
    }

    @Override
    public double errorVariance(int element) {
        return variances[element];
    }
}
