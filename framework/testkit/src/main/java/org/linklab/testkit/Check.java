package org.linklab.testkit;

import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One rule of the contracts, applied to one component. */
public final class Check {
    private static final int LIMIT_SECONDS = 60;

    private final String name;
    private final Runnable body;

    Check(String name, Runnable body) {
        this.name = name;
        this.body = body;
    }

    /** Returns the rule in a few words, such as "LLR sign". */
    public String name() {
        return name;
    }

    /** Applies the rule. Throws an {@link AssertionError} that says what is wrong, also if the plugin throws or hangs. */
    public void run() {
        FutureTask<Boolean> task = new FutureTask<>(body, true);
        Thread thread = new Thread(task, "linklab-check");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(LIMIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AssertionError failure) {
                throw failure;
            }
            throw new AssertionError("your plugin threw " + e.getCause(), e.getCause());
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new AssertionError("your plugin did not return within " + LIMIT_SECONDS + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the check was interrupted", e);
        }
    }

    static void require(boolean rule, String fault) {
        if (!rule) {
            throw new AssertionError(fault);
        }
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }
}
