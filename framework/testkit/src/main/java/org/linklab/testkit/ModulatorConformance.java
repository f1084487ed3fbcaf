package org.linklab.testkit;

import java.util.List;
import java.util.Map;
import org.linklab.api.ModulatorFactory;

/** The JUnit 5 base class for the test of a modulator. */
public abstract class ModulatorConformance extends Conformance<ModulatorFactory> {
    /** For subclasses. */
    protected ModulatorConformance() {}

    @Override
    final Map<String, List<Check>> checks(String spec) {
        return Map.of(spec, Checks.modulator(factory(), spec));
    }
}
