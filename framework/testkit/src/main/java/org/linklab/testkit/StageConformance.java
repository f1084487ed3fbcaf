package org.linklab.testkit;

import java.util.List;
import java.util.Map;
import org.linklab.api.StageFactory;

/** The JUnit 5 base class for the test of a stage. */
public abstract class StageConformance extends Conformance<StageFactory> {
    /** For subclasses. */
    protected StageConformance() {}

    @Override
    final Map<String, List<Check>> checks(String spec) {
        return Map.of(spec, Checks.stage(factory(), spec));
    }
}
