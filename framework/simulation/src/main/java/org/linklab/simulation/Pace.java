package org.linklab.simulation;

/** How fast a run has been of late. It holds its last value while nothing comes in, as during a long replica. */
final class Pace {
    private static final double MEMORY_SECONDS = 2;

    private double idleSeconds;
    private double seconds;
    private double frames;
    private double workerSeconds;

    void add(double elapsed, long moreFrames, double moreWorkerSeconds) {
        idleSeconds += elapsed;
        if (moreFrames > 0) {
            double decay = Math.exp(-idleSeconds / MEMORY_SECONDS);
            seconds = seconds * decay + idleSeconds;
            frames = frames * decay + (double) moreFrames;
            workerSeconds = workerSeconds * decay + moreWorkerSeconds;
            idleSeconds = 0;
        }
    }

    double framesPerSecond() {
        return frames / Math.max(seconds, 1e-3);
    }

    /** Returns how many workers have been busy, and 1 at least. */
    double workers() {
        return Math.max(1, workerSeconds / Math.max(seconds, 1e-3));
    }
}
