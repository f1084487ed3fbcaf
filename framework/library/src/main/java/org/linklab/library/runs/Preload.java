package org.linklab.library.runs;

import java.util.List;
import org.linklab.api.VectorPath;
import org.linklab.kernel.chain.Chain;

/** Initialises the libraries that a recorded run needs, on another core, while the plugins start. */
public final class Preload {
    private static final List<String> BEFORE_THE_FRAMES =
            List.of("org.apache.commons.math3.util.FastMath$lnMant", "org.linklab.simulation.results.RunJson");
    private static final List<String> VECTORS =
            List.of("jdk.incubator.vector.IntVector", "jdk.incubator.vector.FloatVector");
    private static final List<String> FOR_THE_REPORT = List.of("org.linklab.report.plot.Typeface");

    private Preload() {}

    /** Returns at once. */
    public static void start() {
        Thread thread = new Thread(Preload::attempt, "linklab-preload");
        thread.setDaemon(true);
        thread.start();
    }

    private static void attempt() {
        try {
            load();
        } catch (ClassNotFoundException | RuntimeException | Error ignored) {
            // Whatever fails here fails again where the run needs it, and is reported there.
        }
    }

    static void load() throws ClassNotFoundException {
        initialise(BEFORE_THE_FRAMES);
        Chain.preload();
        if (VectorPath.obstacle().isEmpty()) {
            initialise(VECTORS);
        }
        initialise(FOR_THE_REPORT);
    }

    private static void initialise(List<String> names) throws ClassNotFoundException {
        for (String name : names) {
            Class.forName(name);
        }
    }
}
