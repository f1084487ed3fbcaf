package org.linklab.library;

/** Follows a run. It is called on the thread that called {@link Linklab#run}. */
public interface Listener {
    /** Takes a sentence about input that probably means something else, or about a file that was not drawn. */
    default void warning(String message) {
        System.err.println("linklab: warning: " + message);
    }

    /** Is asked several times a second. If it answers false, the run saves what it has, and can go on later. */
    default boolean proceed(long frames, int openPoints) {
        return true;
    }
}
