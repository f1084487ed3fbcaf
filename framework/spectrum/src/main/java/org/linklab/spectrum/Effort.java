package org.linklab.spectrum;

/** The work of one request, over all the methods that it tries. */
final class Effort {
    private final Watch watch;
    private long steps;
    private boolean stopped;

    Effort(Watch watch) {
        this.watch = watch;
    }

    /** Books some steps, and returns whether to go on. */
    boolean spend(long more, int weight, long words, double fraction) {
        steps += more;
        stopped = stopped
                || Thread.currentThread().isInterrupted()
                || !watch.proceed(new Watch.Progress(steps, weight, words, fraction));
        return !stopped;
    }

    long steps() {
        return steps;
    }

    boolean stopped() {
        return stopped;
    }
}
