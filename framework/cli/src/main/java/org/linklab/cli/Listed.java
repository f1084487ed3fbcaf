package org.linklab.cli;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.Factory;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;

/** A plugin under one of its kinds. */
record Listed(String kind, Plugin<?> plugin) {
    /** Returns every plugin, by kind and then by name. */
    static List<Listed> in(Catalogue catalogue) {
        List<Listed> listed = new ArrayList<>();
        for (PluginKind<?> kind : PluginKind.ALL) {
            catalogue.all(kind).forEach(plugin -> listed.add(new Listed(kind.name(), plugin)));
        }
        return listed;
    }

    Factory factory() {
        return plugin.factory();
    }
}
