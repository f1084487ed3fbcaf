package org.linklab.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.linklab.api.Factory;
import org.linklab.api.Presets;

/**
 * A factory and the code behind it.
 *
 * @param jars its own bundle first, then every plugin bundle that it imports from or has a service of, directly or not
 */
public record Plugin<F extends Factory>(F factory, List<PluginJar> jars) {
    public Plugin {
        jars = List.copyOf(jars);
    }

    /** Returns the bundle that publishes the factory. */
    public PluginJar bundle() {
        return jars.get(0);
    }

    /** Returns the factory's presets, if it has any. */
    public List<Presets.Preset> presets() {
        return factory instanceof Presets presets ? presets.presets() : List.of();
    }

    /** Returns every name that leads here: the factory's own, then its presets'. */
    public List<String> names() {
        return Stream.concat(Stream.of(factory.name()), presets().stream().map(Presets.Preset::name))
                .toList();
    }
}
