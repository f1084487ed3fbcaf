package org.linklab.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;

/**
 * What the four base classes share. A test extends the one for its kind of plugin.
 *
 * @param <F> the kind of factory
 */
public abstract class Conformance<F extends Factory> {
    Conformance() {}

    /** Returns the factory under test. */
    protected abstract F factory();

    /**
     * Returns the components to check, written as on the command line. By default they are the presets, and the bare
     * name unless a parameter is required.
     */
    protected List<String> specs() {
        F factory = factory();
        List<String> specs = new ArrayList<>();
        if (factory instanceof Presets presets) {
            presets.presets().forEach(preset -> specs.add(preset.name()));
        }
        if (factory.parameters().stream().noneMatch(Parameter::required)) {
            specs.add(factory.name());
        }
        return specs;
    }

    /** Returns the checks of one component, under the names that JUnit shows. */
    abstract Map<String, List<Check>> checks(String spec);

    /** Returns a test for each rule and component. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicNode> conforms() {
        List<String> specs = specs();
        Check.require(!specs.isEmpty(), "your factory has required parameters; override specs() to give examples");
        return specs.stream()
                .flatMap(spec -> checks(spec).entrySet().stream())
                .map(group -> DynamicContainer.dynamicContainer(
                        group.getKey(), group.getValue().stream().map(check -> test(group.getKey(), check))));
    }

    /** Maven's summary shows a failure's message but not a dynamic test's name, so the message carries it. */
    private static DynamicTest test(String subject, Check check) {
        return DynamicTest.dynamicTest(check.name(), () -> {
            try {
                check.run();
            } catch (AssertionError e) {
                throw new AssertionError(subject + ", " + check.name() + ": " + e.getMessage(), e);
            }
        });
    }
}
