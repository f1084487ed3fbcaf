package org.linklab.api.radio;

import org.linklab.api.Part;
import org.linklab.api.Samples;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the complex gains of a {@link PilotGrid}. A frame's estimate must depend on that frame's pilots alone. */
@ConsumerType
public interface ChannelEstimator extends Part {
    /**
     * Overwrites {@code gains} with the estimate for each resource element.
     *
     * @param pilots what was received at each pilot, divided by what was sent; to be left unchanged
     */
    void estimate(Samples pilots, Samples gains);

    /** Returns the mean squared error that the equaliser is to assume at a resource element. */
    double errorVariance(int element);

    /** Returns whether {@code gains} is to hold the true gains when {@link #estimate} is called, as for no real receiver. */
    default boolean knowsTruth() {
        return false;
    }
}
