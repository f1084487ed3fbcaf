package org.linklab.spectrum;

import java.time.Duration;

/** Follows a count, and may stop it. It is asked every few milliseconds. An interrupt of the thread also stops it. */
@FunctionalInterface
public interface Watch {
    /** Never stops a count. */
    Watch NONE = progress -> true;

    /** Returns false to stop. */
    boolean proceed(Progress progress);

    /**
     * How far a count has come.
     *
     * @param steps the work so far, a few nanoseconds each; the same on every machine
     * @param weight the greatest weight now sought
     * @param words the codewords found so far
     * @param fraction the share that is done, or NaN where it cannot be known
     */
    record Progress(long steps, int weight, long words, double fraction) {}

    /** Stops a count once a time has passed, from now. */
    static Watch timeLimit(Duration limit) {
        long start = System.nanoTime();
        return progress -> Duration.ofNanos(System.nanoTime() - start).compareTo(limit) < 0;
    }

    /** Stops a count after some work, so at the same place on every machine. */
    static Watch stepLimit(long steps) {
        return progress -> progress.steps() < steps;
    }

    /** Stops when this or the other watch does. */
    default Watch and(Watch other) {
        return progress -> proceed(progress) && other.proceed(progress);
    }
}
