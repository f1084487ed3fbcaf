package org.linklab.api;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Asks the JVM whether it turns the Vector API into vector instructions. Without that, scalar code is far faster. */
final class VectorCompiler {
    private static final int FIRST_GRAAL_WITH_VECTORS = 25;

    private VectorCompiler() {}

    /** Returns why this JVM does not, if it does not. */
    static Optional<String> obstacle() {
        return obstacle(VectorCompiler::option, Runtime.version().feature());
    }

    /** The same for any JVM, given the value of each of its options, or "" for one that it does not show. */
    static Optional<String> obstacle(UnaryOperator<String> options, int javaVersion) {
        if (options.apply("UseJVMCICompiler").equals("true") && javaVersion < FIRST_GRAAL_WITH_VECTORS) {
            return Optional.of("the Graal compiler before version " + FIRST_GRAAL_WITH_VECTORS
                    + " does not compile the Vector API");
        }
        if (options.apply("EnableVectorSupport").equals("false")) {
            return Optional.of("this JVM runs with -XX:-EnableVectorSupport");
        }
        if (options.apply("TieredCompilation").equals("true")
                && options.apply("TieredStopAtLevel").matches("[0-3]")) {
            return Optional.of("this JVM runs without the C2 compiler");
        }
        return Optional.empty();
    }

    /** An experimental option shows only once it is unlocked, and until then it has its default. */
    private static String option(String name) {
        try {
            Class<? extends PlatformManagedObject> type =
                    Class.forName("com.sun.management.HotSpotDiagnosticMXBean").asSubclass(PlatformManagedObject.class);
            Object option =
                    type.getMethod("getVMOption", String.class).invoke(ManagementFactory.getPlatformMXBean(type), name);
            return String.valueOf(option.getClass().getMethod("getValue").invoke(option));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return "";
        }
    }
}
