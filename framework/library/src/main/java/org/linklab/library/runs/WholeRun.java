package org.linklab.library.runs;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.Progress;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * Runs an experiment from its start to its end on the calling thread, for the fronts that are function calls.
 *
 * @param command what run folders record as their command
 * @param hangSeconds how long one block of frames may take
 */
public record WholeRun(PluginHost host, String command, double hangSeconds) {
    /** Runs an experiment that names its folder. If {@code proceed} answers false, the run saves and returns early. */
    public RunRecord run(Experiment experiment, Consumer<String> warnings, Predicate<Progress> proceed) {
        host.refresh();
        host.problems().forEach(warnings);
        try (Catalogue catalogue = host.lease()) {
            RecordedRun.Prepared prepared = RecordedRun.Prepared.of(experiment, catalogue, hangSeconds);
            prepared.resolved().requireWhole();
            prepared.resolved().warnings().forEach(warnings);
            int threads = experiment.threads().orElse(Runtime.getRuntime().availableProcessors());
            try (BatchRunner runner = new LocalRunner(threads, hangSeconds);
                    RecordedRun run = new RecordedRun(experiment.out().orElseThrow(), runner, host::lease, command)) {
                List<String> labels = run.add(prepared, Run.OnChange.REFUSE, () -> {});
                follow(run, warnings, proceed);
                RunRecord record = run.record();
                requireSound(record, labels);
                return record;
            }
        }
    }

    private static void follow(RecordedRun run, Consumer<String> warnings, Predicate<Progress> proceed) {
        try {
            boolean wanted = true;
            while (wanted && run.step()) {
                wanted = proceed.test(run.run().progress());
            }
        } finally {
            run.run().stop();
            run.publish().forEach(warnings);
        }
    }

    /** A missing curve must not pass unseen. The other curves are saved by now. */
    private static void requireSound(RunRecord record, List<String> labels) {
        for (Series series : record.series()) {
            if (labels.contains(series.label()) && !series.failure().isEmpty()) {
                throw new PluginFailure(series.label() + " failed: " + series.failure(), null);
            }
        }
    }
}
