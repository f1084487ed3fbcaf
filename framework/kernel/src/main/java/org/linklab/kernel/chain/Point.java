package org.linklab.kernel.chain;

import java.io.Serializable;
import org.linklab.api.Axis;

/**
 * What, with the chain, decides every frame.
 *
 * @param x the value on the axis
 */
public record Point(Axis axis, double x, long seed) implements Serializable {}
