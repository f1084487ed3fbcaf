package org.linklab.kernel;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Loads plugin jars into an embedded OSGi framework, and swaps them while it runs. Work takes a {@link #lease()}, and
 * keeps the revisions in it whatever happens to the jars. Any thread may call any method.
 */
public final class PluginHost implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final PluginFolders folders;
    private final Container container = new Container();
    private final Map<List<PluginJar>, String> failedStarts = new HashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private volatile Snapshot current = new Snapshot(List.of(), Map.of(), Map.of());
    private volatile Map<Path, Object> loaded = Map.of();
    private volatile boolean closed;
    private boolean polling;

    private PluginHost(PluginFolders folders) {
        this.folders = folders;
    }

    /**
     * Loads the plugins in some folders; a path may also name one plugin. One that cannot be used does not stop the start,
     * but shows in {@link #problems()}.
     */
    public static PluginHost start(List<Path> folders) {
        PluginHost host = new PluginHost(new PluginFolders(folders));
        host.refresh();
        return host.started();
    }

    /** Returns the plugins that a path stands for: itself, if it is one, or else those in that folder. */
    public static List<Path> pluginsAt(Path path) {
        return PluginFolders.pluginsIn(path);
    }

    /** Loads jars from their bytes, as {@link Catalogue#content} gives them. */
    public static PluginHost startFromBytes(Collection<byte[]> jars) {
        PluginHost host = new PluginHost(new PluginFolders(List.of()));
        Swap swap = new Swap(host.container, host.current);
        int count = 0;
        for (byte[] bytes : jars) {
            try {
                JarImage jar = JarImage.of(bytes.clone());
                swap.offer(Path.of("jar-" + ++count), jar);
            } catch (Refusal e) {
                swap.offerBroken(Path.of("jar-" + ++count), e.reason());
            }
        }
        host.current = swap.finish(host.failedStarts);
        return host.started();
    }

    /** A temporary folder that is full is no fault of a jar, and fails the start. */
    private PluginHost started() {
        try {
            container.requireStorage();
            return this;
        } catch (UncheckedIOException e) {
            close();
            throw e;
        }
    }

    /** Returns the plugins as they are now. They stay usable until the catalogue, or the host, is closed. */
    public Catalogue lease() {
        while (!closed) {
            Optional<Catalogue> catalogue = current.lease();
            if (catalogue.isPresent()) {
                return catalogue.get();
            }
        }
        throw new IllegalStateException("the plugin host is closed");
    }

    /** Returns what became of each jar, in the order of the folders. */
    public List<BundleStatus> bundles() {
        return current.statuses();
    }

    /** Returns a sentence for each jar that the user should be told of. */
    public List<String> problems() {
        return bundles().stream()
                .filter(BundleStatus::problem)
                .map(BundleStatus::sentence)
                .toList();
    }

    /** Looks at the folders now. Returns a sentence for each swap or problem, and tells the listeners too. */
    public List<String> refresh() {
        List<String> changes = reload();
        changes.forEach(change -> listeners.forEach(listener -> listener.accept(change)));
        return changes;
    }

    private synchronized List<String> reload() {
        Map<Path, Object> listing = folders.list();
        if (closed || listing.equals(loaded)) {
            return List.of();
        }
        loaded = listing;
        Snapshot earlier = current;
        Swap swap = new Swap(container, earlier);
        for (Path file : listing.keySet()) {
            try {
                swap.offer(file, JarImage.read(file));
            } catch (Refusal e) {
                swap.offerBroken(file, e.reason());
            }
        }
        current = swap.finish(failedStarts);
        List<String> changes = current.changesSince(earlier);
        earlier.release();
        return changes;
    }

    /**
     * Follows the folders. The listener gets a plain sentence for each swap or problem, on the host's own thread, once
     * {@link #lease()} shows the new state.
     */
    public synchronized Watch watch(Consumer<String> listener) {
        listeners.add(listener);
        if (!polling) {
            polling = true;
            Thread poller = new Thread(this::poll, "linklab-plugin-watch");
            poller.setDaemon(true);
            poller.start();
        }
        return () -> listeners.remove(listener);
    }

    /** Waits for the folders to be still for one interval, so jars that are copied together are swapped together. */
    private void poll() {
        Map<Path, Object> previous = loaded;
        while (!closed) {
            LockSupport.parkNanos(POLL_NANOS);
            Map<Path, Object> listing = listeners.isEmpty() ? loaded : folders.list();
            try {
                if (listing.equals(previous) && !listing.equals(loaded)) {
                    refresh();
                }
            } catch (RuntimeException e) {
                // One faulty listener must not end the watch.
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
            previous = listing;
        }
    }

    /** Stops the framework and removes its temporary files. No plugin may be used afterwards. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            container.close();
        }
    }

    /** A listener's subscription. */
    public interface Watch extends AutoCloseable {
        /** Ends the subscription. */
        @Override
        void close();
    }
}
