package org.linklab.simulation.engine;

/** An engine in a separate jar, found through {@link java.util.ServiceLoader}. */
public interface EngineProvider {
    /** Returns the value of {@code --engine} that selects it. */
    String name();

    /**
     * Starts the engine.
     *
     * @param master the value of {@code --master}, or empty
     * @param hangSeconds how long one block may take before its plugin counts as hung
     */
    BatchRunner start(String master, double hangSeconds);
}
