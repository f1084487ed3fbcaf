package org.linklab.polar;

/** The Gaussian approximation, for a family's own design rule. Each LLR is taken as normal with variance twice its mean. */
public final class MeanLlrs {
    private MeanLlrs() {}

    /** Returns the mean LLR of each input under SC, at an Es/N0 that is a ratio. */
    public static double[] ofInputs(RateMatching matching, double esN0) {
        return new GaussianApproximation(esN0).reliabilities(matching);
    }

    /** Returns the mean LLR of the sum of two bits. */
    public static double checkNode(double a, double b) {
        return GaussianApproximation.worse(a, b);
    }

    /** Returns the chance that an LLR of some mean has the wrong sign. */
    public static double errorProbability(double mean) {
        return new GaussianApproximation(1).errorProbability(mean);
    }
}
