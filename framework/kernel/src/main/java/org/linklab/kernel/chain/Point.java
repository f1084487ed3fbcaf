package org.linklab.kernel.chain;

import java.io.Serializable;
import org.linklab.api.Axis;

/**
 * What, with the chain, decides every frame.
 *
 * @param x the value on the axis
 * @param noiseOnly whether nothing is sent; a frame that the decoder accepts then counts as a block error
 */
public record Point(Axis axis, double x, long seed, boolean noiseOnly) implements Serializable {
    /** Makes a point at which codewords are sent. */
    public Point(Axis axis, double x, long seed) {
        this(axis, x, seed, false);
    }
}
