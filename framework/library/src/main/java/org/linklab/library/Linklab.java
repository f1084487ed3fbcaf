package org.linklab.library;

import java.nio.file.Path;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.PluginHost;
import org.linklab.library.plugins.Installation;
import org.linklab.library.runs.WholeRun;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;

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
        return rows(new WholeRun(host, COMMAND, LocalRunner.HANG_SECONDS)
                .run(
                        experiment,
                        listener::warning,
                        progress -> listener.proceed(progress.frames(), progress.openPoints())));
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
