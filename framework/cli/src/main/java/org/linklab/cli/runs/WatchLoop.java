package org.linklab.cli.runs;

import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.cli.console.Interruption;
import org.linklab.cli.console.Warnings;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.library.runs.RecordedRun;
import org.linklab.library.runs.RunRequest;
import org.linklab.simulation.Run;

/**
 * {@code run --watch}: on every swap, and every edit of the experiment or of a file that it names, the experiment is resolved afresh and added to the run. Chains that did
 * not change just go on; changed ones become new series, while the old series finish on the revisions that they hold.
 */
record WatchLoop(RunRequest request, PluginHost host, RecordedRun run, RunDisplay display, double hangSeconds) {
    void follow(Interruption interruption) {
        Queue<String> news = new LinkedBlockingQueue<>();
        String seen = fileStamp();
        boolean published = false;
        try (PluginHost.Watch watch = host.watch(news::add)) {
            while (!interruption.requested()) {
                String stamp = fileStamp();
                if (!news.isEmpty() || !stamp.equals(seen)) {
                    seen = stamp;
                    for (String sentence = news.poll(); sentence != null; sentence = news.poll()) {
                        display.note(sentence);
                    }
                    published &= !reload();
                }
                if (!display.step(run) && !published) {
                    display.publish(run);
                    display.note("Watching for changes; Ctrl-C ends.");
                    published = true;
                }
            }
        }
        run.run().stop();
        if (!published) {
            display.publish(run);
        }
    }

    private String fileStamp() {
        return Stream.concat(request.file().stream(), run.filesRead().stream())
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .collect(Collectors.joining(","));
    }

    /** Returns whether the experiment could be added. If not, what is running goes on. */
    private boolean reload() {
        Catalogue catalogue = host.lease();
        try {
            RecordedRun.Prepared prepared =
                    RecordedRun.Prepared.of(request.read(Warnings::show), catalogue, hangSeconds);
            display.started(run, prepared, run.add(prepared, Run.OnChange.ADD_BESIDE, catalogue::close));
            return true;
        } catch (BadInputException e) {
            catalogue.close();
            display.note("linklab: " + e.getMessage());
            return false;
        }
    }
}
