package org.linklab.api;

/**
 * A component that is a parameter of another. It comes from the same plugins as the rest of the chain, and its jars,
 * files and defaults are recorded with the results.
 */
public record Inner<F extends Factory>(F factory, Arguments arguments) {}
