package org.linklab.library;

import java.nio.file.Path;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.library.plugins.Installation;
import org.linklab.library.runs.RecordedRun;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.simulation.Progress;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * Runs experiments from a Java program, into the same run folders as {@code linklab run} and with the same counts. Bad
 * input is a {@link BadInputException}. Several threads may run experiments at once, each into its own folder.
 */
public final class Linklab implements AutoCloseable {
    private static final String COMMAND = "(a Java program)";

    private final PluginHost host;

    private Linklab(PluginHost host) {
        this.host = host;
    }

    /** Loads the distribution's plugins, and those in more folders or jars. */
    public static Linklab start(Path... plugins) {
        return new Linklab(PluginHost.start(Installation.pluginFolders(List.of(plugins))));
    }

    /** Returns the rows of a run folder's {@code results.csv}. The run may be unfinished, or of an earlier release. */
    public static List<Row> read(Path folder) {
        return rows(RunFolder.read(folder));
    }

    /** Runs an experiment file into a folder, or goes on with what is there. Returns all the folder's rows. */
    public List<Row> run(Path file, Path folder) {
        return run(file, folder, new Listener() {});
    }

    /** Does the same, and tells a listener how it goes. */
    public List<Row> run(Path file, Path folder, Listener listener) {
        return run(Experiment.read(file, into(folder), listener::warning), listener);
    }

    /** Runs the text of an experiment file, YAML or JSON. File names in it are relative to the working folder. */
    public List<Row> run(String experiment, Path folder) {
        return run(experiment, folder, new Listener() {});
    }

    /** Does the same, and tells a listener how it goes. */
    public List<Row> run(String experiment, Path folder, Listener listener) {
        return run(Experiment.parse(new TextFile("the experiment", experiment), Path.of(""), into(folder)), listener);
    }

    private static Settings into(Path folder) {
        return new Settings().flag(Key.OUT, folder.toString());
    }

    private List<Row> run(Experiment experiment, Listener listener) {
        host.refresh();
        host.problems().forEach(listener::warning);
        try (Catalogue catalogue = host.lease()) {
            RecordedRun.Prepared prepared = RecordedRun.Prepared.of(experiment, catalogue, LocalRunner.HANG_SECONDS);
            prepared.resolved().requireWhole();
            prepared.resolved().warnings().forEach(listener::warning);
            int threads = experiment.threads().orElse(Runtime.getRuntime().availableProcessors());
            try (BatchRunner runner = new LocalRunner(threads, LocalRunner.HANG_SECONDS);
                    RecordedRun run = new RecordedRun(experiment.out().orElseThrow(), runner, COMMAND)) {
                List<String> labels = run.add(prepared, Run.OnChange.REFUSE, () -> {});
                follow(run, listener);
                RunRecord record = run.record();
                requireSound(record, labels);
                return rows(record);
            }
        }
    }

    private static void follow(RecordedRun run, Listener listener) {
        try {
            boolean wanted = true;
            while (wanted && run.step()) {
                Progress progress = run.run().progress();
                wanted = listener.proceed(progress.frames(), progress.openPoints());
            }
        } finally {
            run.run().stop();
            run.publish().forEach(listener::warning);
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

    private static List<Row> rows(RunRecord record) {
        Table table = ResultTable.of(record, Table.Format.CSV);
        return table.rows().stream()
                .map(cells -> new Row(table.columns(), cells))
                .toList();
    }

    /** Unloads the plugins. No run may be at work. */
    @Override
    public void close() {
        host.close();
    }
}
