package org.linklab.cli.console;

import org.linklab.simulation.experiment.Durations;
import org.linklab.spectrum.Watch;

/** Shows how a weight count is going: one live line on a terminal, and a plain line now and then in a pipe. */
public final class CountProgress implements Watch {
    private static final String CLEAR = "\r\033[K";

    private final long start = System.nanoTime();
    private double due = Streams.terminal() ? 0.25 : 2;

    @Override
    public boolean proceed(Watch.Progress progress) {
        double elapsed = (System.nanoTime() - start) * 1e-9;
        if (elapsed < due) {
            return true;
        }
        String line = Double.isNaN(progress.fraction())
                ? ProgressLine.count((double) progress.words()) + " words up to weight " + progress.weight() + " after "
                        + Durations.format(elapsed)
                : Math.round(100 * progress.fraction()) + "% of the count to weight " + progress.weight() + ", "
                        + Durations.format(elapsed) + " so far";
        if (Streams.terminal()) {
            Streams.ERR.print(CLEAR + line);
            Streams.ERR.flush();
            due = elapsed + 0.25;
        } else {
            Streams.note(line);
            due = elapsed + Math.max(5, elapsed / 5);
        }
        return true;
    }

    /** Removes the live line, before anything else is printed. */
    public void clear() {
        if (Streams.terminal()) {
            Streams.ERR.print(CLEAR);
            Streams.ERR.flush();
        }
    }
}
