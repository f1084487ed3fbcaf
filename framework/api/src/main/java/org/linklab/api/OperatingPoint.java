package org.linklab.api;

/**
 * How bad the channel is.
 *
 * @param axis the quantity given
 * @param value its value
 * @param rate message bits per channel use, which links Eb/N0 and Es/N0
 */
public record OperatingPoint(Axis axis, double value, double rate) {
    /** Returns Es/N0 as a ratio, not in dB. The axis must be Eb/N0 or Es/N0. */
    public double esN0() {
        if (!axis.decibels()) {
            throw new IllegalStateException(axis.title() + " does not give an Es/N0");
        }
        // StrictMath, because the noise must be the same to the last bit on every JDK.
        double ratio = StrictMath.pow(10, value / 10);
        return axis == Axis.EBN0 ? ratio * rate : ratio;
    }

    /** Returns N0/2, the noise variance per real dimension, for real or complex symbols of power 1. */
    public double noiseVariance() {
        return 1 / (2 * esN0());
    }
}
