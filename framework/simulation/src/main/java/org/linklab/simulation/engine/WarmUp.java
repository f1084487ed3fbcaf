package org.linklab.simulation.engine;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/**
 * Tells when the JIT compiler can do without a core of its own. Code that is not yet compiled does next to no work, so
 * a young process ends sooner if one worker leaves its core to the compiler.
 */
final class WarmUp {
    private static final long YOUNG_MILLIS = 5000;
    private static final long STEP_MILLIS = 100;
    private static final long BUSY_MILLIS = 50;
    private static final int MOST_STEPS = 20;

    private WarmUp() {}

    /** Returns once the compiler has been mostly idle for a moment, and after two seconds at the latest. An older process does not wait. */
    static void await() throws InterruptedException {
        // A runtime that jlink has trimmed may lack this module.
        if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return;
        }
        boolean young = ManagementFactory.getRuntimeMXBean().getUptime() < YOUNG_MILLIS;
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        if (young && compiler != null && compiler.isCompilationTimeMonitoringSupported()) {
            await(compiler::getTotalCompilationTime, STEP_MILLIS);
        }
    }

    static void await(LongSupplier compiledMillis, long stepMillis) throws InterruptedException {
        long before = compiledMillis.getAsLong();
        for (int step = 0; step < MOST_STEPS; step++) {
            Thread.sleep(stepMillis);
            long now = compiledMillis.getAsLong();
            if (now - before < BUSY_MILLIS) {
                return;
            }
            before = now;
        }
    }
}
