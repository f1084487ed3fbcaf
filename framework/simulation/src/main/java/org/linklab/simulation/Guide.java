package org.linklab.simulation;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.linklab.kernel.rare.LightMessages;

/**
 * What is known of a chain's code in advance, for an estimate of its rare errors.
 *
 * @param floors for a value on the axis, the error rates that no decoder can beat, by what gives them
 */
public record Guide(LightMessages light, DoubleFunction<Map<String, Double>> floors) {
    public static final Guide NONE = new Guide(LightMessages.NONE, x -> Map.of());
}
