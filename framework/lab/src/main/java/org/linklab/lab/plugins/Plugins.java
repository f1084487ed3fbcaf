package org.linklab.lab.plugins;

import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.experiment.Durations;

/** The lab's access to the plugin host. No catalogue is held between requests, so a replaced jar can be unloaded. */
public final class Plugins implements AutoCloseable {
    private final PluginHost host;
    private final PluginHost.Watch watch;
    private final AtomicInteger revision = new AtomicInteger();
    private volatile String news = "";

    public Plugins(PluginHost host) {
        this.host = host;
        watch = host.watch(sentence -> {
            news = sentence;
            revision.incrementAndGet();
        });
    }

    /** Returns a value that changes whenever a jar does. */
    public String revision() {
        return revision.get() + "-" + host.bundles().hashCode();
    }

    public Catalogue lease() {
        return host.lease();
    }

    /** Returns the revisions that a chain built now would use. */
    public Set<PluginJar> installed() {
        try (Catalogue catalogue = host.lease()) {
            return catalogue.kinds().stream()
                    .flatMap(kind -> catalogue.all(kind).stream())
                    .flatMap(plugin -> plugin.jars().stream())
                    .collect(Collectors.toSet());
        }
    }

    public PluginsView view() {
        String seen = revision();
        try (Catalogue catalogue = host.lease()) {
            return PluginsView.of(seen, news, catalogue, host.bundles());
        }
    }

    /** Calls into plugins on a thread of its own, so that one which hangs does not take the server's threads. */
    public <T> T ask(double seconds, Function<Catalogue, T> question) {
        FutureTask<T> task = new FutureTask<>(() -> {
            try (Catalogue catalogue = host.lease()) {
                return question.apply(catalogue);
            }
        });
        Thread thread = new Thread(task, "linklab-question");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new PluginFailure("a plugin threw " + e.getCause(), e);
        } catch (TimeoutException | InterruptedException e) {
            task.cancel(true);
            throw new PluginFailure(
                    "a plugin did not answer in " + Durations.format(seconds)
                            + "; if it is just slow, raise --hang-time",
                    e);
        }
    }

    @Override
    public void close() {
        watch.close();
    }
}
