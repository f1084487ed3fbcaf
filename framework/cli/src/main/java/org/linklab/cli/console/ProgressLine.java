package org.linklab.cli.console;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.linklab.simulation.Progress;
import org.linklab.simulation.experiment.Durations;

/** Shows how far a run is: one live line on a terminal, and a plain line now and then in a pipe. */
public final class ProgressLine {
    private static final String CLEAR = "\r\033[K";

    private final long start = System.nanoTime();
    private double due = Streams.terminal() ? 0.2 : 2;
    private boolean showing;

    public void update(Supplier<Progress> source) {
        double elapsed = (System.nanoTime() - start) * 1e-9;
        if (elapsed < due) {
            return;
        }
        Progress progress = source.get();
        String line = progress.openPoints() + (progress.openPoints() == 1 ? " point" : " points") + " to go, "
                + count((double) progress.frames()) + " frames"
                + (progress.framesPerSecond() < 0.5 ? "" : ", " + count(progress.framesPerSecond()) + " frames/s")
                + (Double.isFinite(progress.secondsLeft())
                        ? ", about " + Durations.format(Math.max(1, progress.secondsLeft())) + " left"
                        : "");
        if (Streams.terminal()) {
            Streams.ERR.print(CLEAR + line);
            Streams.ERR.flush();
            showing = true;
            due = elapsed + 0.2;
        } else {
            Streams.note(line);
            // Ever more rarely, so that the log of a night's run stays short.
            due = elapsed + Math.min(300, Math.max(5, elapsed / 5));
        }
    }

    /** Removes the live line, before anything else is printed. */
    public void clear() {
        if (showing) {
            Streams.ERR.print(CLEAR);
            Streams.ERR.flush();
            showing = false;
        }
    }

    public static String count(double value) {
        int thousands = value < 1000 ? 0 : Math.min(4, (int) (Math.log10(value) / 3));
        return String.format(
                Locale.ROOT,
                thousands == 0 ? "%.0f%s" : "%.1f%s",
                value / Math.pow(1000, thousands),
                List.of("", "k", "M", "G", "T").get(thousands));
    }
}
