package org.linklab.polar;

/**
 * The exact bit channels of the BEC: two erasure probabilities z and z' give zz' and 1 - (1 - z)(1 - z'). A
 * reliability is ln((1 - z) / z), which tells channels apart at both extremes.
 */
record ErasureEvolution(double erasure) implements Polarisation {
    private static final double CERTAIN = 1e100;

    @Override
    public double[] reliabilities(RateMatching matching) {
        int[] copies = matching.copies();
        double[] odds = new double[copies.length];
        for (int i = 0; i < odds.length; i++) {
            double z = matching.shortened(i) ? 0 : StrictMath.pow(erasure, copies[i]);
            odds[i] = Math.max(-CERTAIN, Math.min(CERTAIN, StrictMath.log1p(-z) - StrictMath.log(z)));
        }
        return Polarisation.evolve(odds, (a, b) -> -better(-a, -b), ErasureEvolution::better);
    }

    /** With odds o = (1 - z) / z, the product zz' has the odds o + o' + oo'. */
    private static double better(double a, double b) {
        return Polarisation.logSum(Polarisation.logSum(a, b), a + b);
    }

    @Override
    public double capacity(double reliability) {
        return 1 / (1 + StrictMath.exp(-reliability));
    }

    @Override
    public double errorProbability(double reliability) {
        return capacity(-reliability) / 2;
    }
}
