package org.linklab.simulation;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.rare.LightMessages;

/**
 * What is known of a chain's code in advance, for an estimate of its rare errors.
 *
 * @param floors for a value on the axis, the error rates that no decoder can beat, by what gives them
 */
public record Guide(LightMessages light, DoubleFunction<Map<String, Double>> floors) {
    public static final Guide NONE = new Guide(LightMessages.NONE, x -> Map.of());

    /** Makes the guides of chains. */
    @FunctionalInterface
    public interface Source {
        /** Returns the guide for replicas of some effort. It may take as long as they do, and an interrupt ends it. */
        Guide of(Chain chain, Axis axis, int effort);
    }
}
