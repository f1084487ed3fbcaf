package org.linklab.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.linklab.api.text.Names;
import org.osgi.annotation.versioning.ProviderType;

/** Finds the factories of components that are parameters of other components. */
@ProviderType
public interface FactorySource {
    /** Returns the factory of a kind that a component names, or throws {@link BadInputException}. */
    <F extends Factory> F find(Class<F> kind, Spec spec);

    /** Returns a source of plain objects, for a program or a test that runs without plugin folders. */
    static FactorySource of(Factory... factories) {
        List<Factory> known = List.of(factories);
        return new FactorySource() {
            @Override
            public <F extends Factory> F find(Class<F> kind, Spec spec) {
                Map<String, F> byName = new LinkedHashMap<>();
                known.stream().filter(kind::isInstance).map(kind::cast).forEach(factory -> {
                    byName.put(factory.name(), factory);
                    if (factory instanceof Presets presets) {
                        presets.presets().forEach(preset -> byName.put(preset.name(), factory));
                    }
                });
                return Objects.requireNonNull(byName.get(Names.choose("component", spec.name(), byName.keySet())));
            }
        };
    }
}
