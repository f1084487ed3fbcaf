package org.linklab.api;

/**
 * Events of one probability p, for a {@link GaussianDriven} channel. Event i takes the rows 2i and 2i + 1 of the noise.
 * Half the sum of their squares is exponential with mean 1, and the event happens if that exceeds -ln p.
 */
public final class GaussianCoins {
    private final double threshold;

    /** Makes events of a probability. */
    public GaussianCoins(double probability) {
        threshold = -StrictMath.log(probability);
    }

    private static double energy(float[] noise, int at) {
        return ((double) noise[at] * noise[at] + (double) noise[at + Signal.FRAMES] * noise[at + Signal.FRAMES]) / 2;
    }

    /** Returns the set of frames in which an event happens. */
    public long happens(float[] noise, int event) {
        long frames = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            frames |= (energy(noise, 2 * event * Signal.FRAMES + frame) >= threshold ? 1L : 0L) << frame;
        }
        return frames;
    }

    /** Turns fresh noise into noise that is drawn under the condition that an event happens, or that it does not. */
    public void force(float[] noise, int event, int frame, boolean happens) {
        int at = 2 * event * Signal.FRAMES + frame;
        double energy = energy(noise, at);
        // An exponential value has no memory, so both its excess and its remainder have the right law.
        double scale = Math.sqrt((happens ? energy + threshold : energy % threshold) / energy);
        if (Double.isFinite(scale)) {
            noise[at] = (float) (scale * noise[at]);
            noise[at + Signal.FRAMES] = (float) (scale * noise[at + Signal.FRAMES]);
        }
    }
}
