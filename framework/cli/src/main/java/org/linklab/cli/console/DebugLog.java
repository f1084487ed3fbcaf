package org.linklab.cli.console;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Prints the stack traces of the failures that a command outlives, such as one chain's. The libraries log those. */
public final class DebugLog extends Handler {
    /** Held here, because a logger that nothing refers to loses its settings. */
    private static final Logger LOGGER = Logger.getLogger("org.linklab");

    private DebugLog() {}

    public static void show() {
        LOGGER.setLevel(Level.FINE);
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(new DebugLog());
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getThrown() != null) {
            entry.getThrown().printStackTrace(Streams.ERR);
        }
    }

    @Override
    public void flush() {
        Streams.ERR.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
