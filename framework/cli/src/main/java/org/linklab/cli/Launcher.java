package org.linklab.cli;

import org.linklab.cli.console.Streams;
import org.linklab.library.python.Bridge;

/**
 * The entry point of the packaged program. It adds the Vector API's module just after the JVM has booted, because
 * adding it with {@code --add-modules} prints a warning at every start, and no option turns that off.
 */
public final class Launcher {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Launcher() {}

    public static void main(String[] args) {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            addVectorModule();
        }
        // The Python package starts the same launcher, and sets this.
        if (Boolean.getBoolean("linklab.bridge")) {
            Bridge.main(args);
        } else {
            Main.main(args);
        }
    }

    /** Uses the method by which the JDK loads its own agents' modules; the jar's manifest opens the way to it. */
    private static void addVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        } catch (ReflectiveOperationException e) {
            Streams.say("warning: the Vector API did not load, so runs are slower; with a full JDK, set"
                    + " LINKLAB_OPTS=--add-modules=" + VECTOR_MODULE);
        }
    }
}
