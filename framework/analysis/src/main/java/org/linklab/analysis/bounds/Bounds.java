package org.linklab.analysis.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.linklab.api.Axis;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainDescription;

/** The installed bounds, in the order in which they are listed. They are usable while their catalogue is open. */
public record Bounds(List<Plugin<BoundFactory>> all) {
    public static final Bounds NONE = new Bounds(List.of());

    public static Bounds in(Catalogue catalogue) {
        return new Bounds(catalogue.all(PluginKind.BOUND).stream()
                .filter(plugin -> !plugin.bundle().builtIn()
                        || !catalogue.shadowed(
                                PluginKind.BOUND, plugin.factory().name()))
                .sorted(Comparator.comparingInt(plugin -> plugin.factory().rank()))
                .toList());
    }

    /** Returns a name as run folders and columns have it, whatever its letter case and whether it has - or _. */
    public static String key(String name) {
        return Names.normalise(name).replace('-', '_');
    }

    public static String key(Plugin<BoundFactory> bound) {
        return key(bound.factory().name());
    }

    public List<String> keys() {
        return all.stream().map(Bounds::key).distinct().toList();
    }

    /** Returns the bound of a name, or throws {@link org.linklab.api.BadInputException}. */
    public Plugin<BoundFactory> named(String name) {
        String key = Names.choose("bound", key(name), keys());
        return all.stream().filter(bound -> key(bound).equals(key)).findFirst().orElseThrow();
    }

    /** Returns, for a value on the axis, the error rate that the usual converse of a chain rules out. */
    public DoubleFunction<Map<String, Double>> floors(ChainDescription chain, Axis axis) {
        Optional<BoundFit> converse = all.stream()
                .filter(bound -> bound.factory().usual() && bound.factory().converse())
                .flatMap(bound -> BoundFit.of(bound, chain, axis).stream())
                .filter(fit -> fit.proviso(chain).isEmpty() && fit.refusal().isEmpty())
                .findFirst();
        return x -> converse.stream()
                .flatMapToDouble(fit -> fit.bound().bler(x).stream())
                .mapToObj(bler -> Map.of("the converse", bler))
                .findFirst()
                .orElse(Map.of());
    }
}
