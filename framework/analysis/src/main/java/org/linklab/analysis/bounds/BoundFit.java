package org.linklab.analysis.bounds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.api.Spec;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.simulation.results.FormatTwo;

/** A bound as it applies to one link, on one axis. */
public record BoundFit(Plugin<BoundFactory> plugin, Bound bound, LinkModel link, Axis axis) {
    private static final int REMEMBERED = 1000;
    /** A run rewrites its report often, and some bounds take a second to invert. The keys hold nothing of a plugin's. */
    private static final Map<List<Object>, OptionalDouble> REACHED = new ConcurrentHashMap<>();

    /** Returns the bound for a chain, or nothing if it does not speak of that chain. */
    public static Optional<BoundFit> of(Plugin<BoundFactory> plugin, ChainDescription chain, Axis axis) {
        return chain.resolved().harq().isEmpty() ? of(plugin, FormatTwo.model(chain), axis) : Optional.empty();
    }

    /** Does the same for a link. */
    public static Optional<BoundFit> of(Plugin<BoundFactory> plugin, LinkModel link, Axis axis) {
        return plugin.factory().fit(link, axis).map(bound -> new BoundFit(plugin, bound, link, axis));
    }

    public String key() {
        return Bounds.key(plugin);
    }

    /** Returns why it cannot be computed at this size, as a sentence that starts with its name. */
    public Optional<String> refusal() {
        return bound.refusal().map(reason -> key() + " " + reason);
    }

    /**
     * Returns what this bound assumes and the chain does not have, such as "unquantised"; empty if it bounds the chain.
     * With such words in its label it may be drawn as a yardstick, but no gap is measured to it.
     */
    public Optional<String> proviso(ChainDescription chain) {
        return bound.proviso().or(() -> plugin.factory().converse() ? Optional.empty() : lossyStages(chain));
    }

    /** The label of a quantiser alone is kept from earlier runs, whose curves later ones continue. */
    static Optional<String> lossyStages(ChainDescription chain) {
        List<String> names = chain.resolved().stages().stream()
                .map(stage -> Spec.parse(stage).name())
                .filter(name -> !name.equals("interleaver"))
                .distinct()
                .toList();
        return FormatTwo.model(chain).lossless()
                ? Optional.empty()
                : Optional.of(
                        names.equals(List.of("quantiser")) ? "unquantised" : "without " + String.join(" and ", names));
    }

    /** Returns where on the axis the bound equals a BLER, if it does. */
    public OptionalDouble reach(double target) {
        if (REACHED.size() > REMEMBERED) {
            REACHED.clear();
        }
        return refusal().isPresent()
                ? OptionalDouble.empty()
                : REACHED.computeIfAbsent(
                        List.of(plugin.jars(), key(), link, axis, target), unused -> bound.reach(axis, target));
    }
}
