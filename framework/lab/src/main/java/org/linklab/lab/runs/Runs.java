package org.linklab.lab.runs;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.kernel.Catalogue;
import org.linklab.lab.workspace.Workspace;
import org.linklab.library.runs.RecordedRun;
import org.linklab.simulation.Progress;
import org.linklab.simulation.Run;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;

/** The runs at work. Each has a thread and holds its folder until its work ends; an idle run is just its folder. */
public final class Runs implements AutoCloseable {
    /**
     * A run at this moment.
     *
     * @param progress present while it is at work here
     * @param notes what went wrong when it was last at work
     */
    public record State(RunRecord record, Optional<Progress> progress, List<String> notes) {}

    private record Work(RecordedRun run, Thread thread) {}

    private final Workspace workspace;
    private final BatchRunner runner;
    private final Supplier<Catalogue> plugins;
    private final String command;
    private final Map<Path, Work> working = new ConcurrentHashMap<>();
    private final Map<Path, List<String>> notes = new ConcurrentHashMap<>();
    private final Map<Path, List<String>> skipped = new ConcurrentHashMap<>();
    private boolean closed;

    public Runs(Workspace workspace, BatchRunner runner, Supplier<Catalogue> plugins, String command) {
        this.plugins = plugins;
        this.workspace = workspace;
        this.runner = runner;
        this.command = command;
    }

    /** Starts or extends a run. {@code done} runs once the chains are no longer in use. */
    synchronized void add(String name, RecordedRun.Prepared prepared, Runnable done) {
        if (closed) {
            throw new BadInputException("the lab is shutting down");
        }
        Path folder = workspace.runFolder(name);
        Work work = working.get(folder);
        RecordedRun run = work == null ? new RecordedRun(folder, runner, plugins, command) : work.run();
        try {
            run.add(prepared, Run.OnChange.ADD_BESIDE, done);
        } catch (RuntimeException e) {
            if (work == null) {
                run.close();
            }
            throw e;
        }
        notes.remove(folder);
        skipped.put(folder, prepared.resolved().skipped());
        if (work == null) {
            Thread thread = new Thread(() -> drive(folder, run), "linklab-run");
            working.put(folder, new Work(run, thread));
            thread.start();
        }
    }

    private void drive(Path folder, RecordedRun run) {
        try {
            boolean retired = false;
            while (!retired) {
                if (!run.step()) {
                    notes.put(folder, run.publish());
                    retired = retire(folder, run);
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            notes.put(folder, List.of(sentence(e)));
            synchronized (this) {
                run.run().stop();
                retire(folder, run);
            }
        }
    }

    /** Lets go of the folder, unless more work came in while the report was being written. */
    private synchronized boolean retire(Path folder, RecordedRun run) {
        if (run.run().active()) {
            return false;
        }
        run.close();
        working.remove(folder);
        return true;
    }

    public static String sentence(Throwable failure) {
        return failure instanceof UncheckedIOException ? String.valueOf(failure.getMessage()) : failure.toString();
    }

    public void stop(String name) {
        Work work = working.get(workspace.resolve(name));
        if (work != null) {
            work.run().run().stop();
        }
    }

    public State state(String name) {
        Path folder = workspace.runFolder(name);
        Work work = working.get(folder);
        List<String> left = skipped.getOrDefault(folder, List.of());
        return work == null
                ? new State(
                        RunFolder.read(folder),
                        Optional.empty(),
                        Stream.concat(left.stream(), notes.getOrDefault(folder, List.of()).stream())
                                .toList())
                : new State(work.run().record(), Optional.of(work.run().run().progress()), left);
    }

    /** Deletes some series of a run, with their counts. */
    public synchronized void delete(String name, List<String> labels) {
        Path folder = workspace.runFolder(name);
        Work work = working.get(folder);
        if (work != null) {
            throw new BadInputException("this run is at work; stop it, and then delete the curve");
        }
        // Reading comes first, since opening would make a folder that is not there.
        RunFolder.read(folder);
        try (RecordedRun run = new RecordedRun(folder, runner, plugins, command)) {
            run.remove(labels);
            notes.put(folder, run.publish());
        }
    }

    /** Returns the names of the runs at work. */
    public List<String> active() {
        return working.keySet().stream().map(workspace::nameOf).sorted().toList();
    }

    /** Stops every run, and waits until each is saved. */
    @Override
    public void close() {
        List<Work> last;
        synchronized (this) {
            closed = true;
            last = List.copyOf(working.values());
        }
        last.forEach(work -> work.run().run().stop());
        try {
            for (Work work : last) {
                work.thread().join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
