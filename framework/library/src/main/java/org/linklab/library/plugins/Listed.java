package org.linklab.library.plugins;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.Factory;
import org.linklab.api.Spec;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;

/**
 * A plugin under one of its kinds.
 *
 * @param shadowed whether it is built in, and a user's plugin has taken its bare name
 */
public record Listed(String kind, Plugin<?> plugin, boolean shadowed) {
    public static Listed of(PluginKind<?> kind, Plugin<?> plugin, Catalogue catalogue) {
        return new Listed(
                kind.name(),
                plugin,
                plugin.bundle().builtIn()
                        && catalogue.shadowed(kind, plugin.factory().name()));
    }

    /** Returns the name to type. */
    public String name() {
        return factory().name() + (shadowed ? "@" + Catalogue.BUILT_IN : "");
    }

    /** Returns whether a component has one of this plugin's names, and no version of another. */
    public boolean answersTo(Spec spec) {
        String version = spec.version();
        return plugin.names().contains(spec.name())
                && (version.equals(Catalogue.BUILT_IN)
                        ? plugin.bundle().builtIn()
                        : version.isEmpty() || (plugin.bundle().version() + ".").startsWith(version + "."));
    }

    /** Returns whether a run would take this plugin for a component. */
    public boolean isMeantBy(Spec spec) {
        return answersTo(spec)
                && !(shadowed
                        && spec.version().isEmpty()
                        && spec.name().equals(factory().name()));
    }
    /** Returns every plugin, by kind and then by name. */
    public static List<Listed> in(Catalogue catalogue) {
        List<Listed> listed = new ArrayList<>();
        for (PluginKind<?> kind : catalogue.kinds()) {
            catalogue.all(kind).forEach(plugin -> listed.add(of(kind, plugin, catalogue)));
        }
        return listed;
    }

    public Factory factory() {
        return plugin.factory();
    }

    /** Returns whether its kind is one that a bundle defines, and so has no flag. */
    boolean ofABundle() {
        return PluginKind.allOf(plugin.factory()).stream().anyMatch(PluginKind::ofABundle);
    }
}
