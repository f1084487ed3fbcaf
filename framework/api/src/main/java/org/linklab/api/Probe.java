package org.linklab.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ability of a decoder, a modulator, a channel or a stage: to measure real values of each frame. A run reports their
 * means and maxima, in steps of 2^-20. Under HARQ they are those of the first round.
 */
@ConsumerType
public interface Probe {
    /** Returns what it measures, always the same names. They have the form of a {@link Counter}'s. */
    List<String> measurements();

    /**
     * Measures some frames of the block that has just been decoded. A frame's values must depend on that frame alone.
     *
     * @param values to be filled, by measurement and then by frame, with numbers from -1e6 to 1e6
     */
    void measure(Observation block, long frames, double[][] values);
}
