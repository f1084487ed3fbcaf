package org.linklab.api;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** What a plugin publishes: a name, and its parameters. Validation, help and the lab's forms all come from these. */
@ConsumerType
public interface Factory {
    /** Returns the name that users type: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line that says what this is. */
    String summary();

    /** Returns the parameters, in the order in which they are shown. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /**
     * Returns, by parameter name, defaults that depend on other values. They are used for optional parameters that the
     * user left out, and are recorded with the results like any other value.
     */
    default Map<String, String> derivedDefaults(Arguments given) {
        return Map.of();
    }

    /**
     * Returns small valid arguments, each written like {@code n=15,k=7}. {@code linklab verify} checks the plugin with
     * them, and the lab starts its form with the first. Without any, {@code verify} guesses.
     */
    default List<String> examples() {
        return List.of();
    }

    /**
     * Called once the chain is known, to {@link Arguments#warn} of a value that would spoil the result in this chain.
     * It must be quick, and say what to write instead.
     */
    default void review(Arguments arguments, Surroundings chain) {}

    /**
     * Returns what {@code linklab verify} checks of a component whose kind a bundle defines, by the name of each rule. The
     * kind's interface overrides this. A rule throws an {@link AssertionError} that says what is wrong.
     */
    default Map<String, Runnable> rules(Arguments arguments) {
        return Map.of();
    }
}
