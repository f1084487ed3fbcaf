package org.linklab.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a channel does to each symbol, for the bounds. A bound accepts the laws that it knows by name.
 *
 * @param facts the numbers that the law has besides the operating point, by name
 */
public record ChannelLaw(String name, Map<String, Double> facts) {
    /** No bound speaks of this. */
    public static final ChannelLaw UNKNOWN = new ChannelLaw("", Map.of());
    /** y = x + n, with white Gaussian noise of the operating point's variance. */
    public static final ChannelLaw GAUSSIAN = new ChannelLaw("gaussian", Map.of());
    /** Each bit is erased on its own. */
    public static final ChannelLaw ERASURE = new ChannelLaw("erasure", Map.of());
    /** Each bit is flipped on its own. */
    public static final ChannelLaw SYMMETRIC = new ChannelLaw("symmetric", Map.of());

    private static final String BLOCK_FADING = "block-fading";

    /** Copies the facts. */
    public ChannelLaw {
        facts = Collections.unmodifiableMap(new TreeMap<>(facts));
    }

    /**
     * Returns the law of one Rayleigh gain for the whole frame on each of some independent antennas, with Gaussian noise.
     *
     * @param symbols those that carry data
     * @param pilotEnergy that of all the pilots, in units of a data symbol's
     */
    public static ChannelLaw blockFading(int antennas, int symbols, double pilotEnergy) {
        return new ChannelLaw(
                BLOCK_FADING,
                Map.of("antennas", (double) antennas, "symbols", (double) symbols, "pilot_energy", pilotEnergy));
    }

    /** Returns whether {@link #blockFading} made this. */
    public boolean isBlockFading() {
        return name.equals(BLOCK_FADING);
    }
}
