package org.linklab.simulation.results;

import java.util.Locale;

/** Why a point ended, or that it has not. */
public enum StopReason {
    ERRORS,
    FRAMES,
    TIME,
    /** An estimate is as precise as was asked. */
    PRECISION,
    /** An estimate has had all its replicas, and is less precise than was asked. */
    REPLICAS,
    /** Under way, or cut short by an interrupt or a crash; the same command goes on with it. */
    INTERRUPTED,
    /** A plugin failed. The counts are those before the fault. */
    FAILED;

    /** Returns the word that tables and files use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
