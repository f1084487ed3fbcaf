package org.linklab.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.engine.Batch;
import org.linklab.simulation.engine.BatchResult;
import org.linklab.simulation.engine.LocalRunner;

/**
 * What an executor keeps between tasks: a Felix for each set of jars, the chains, and a local engine, which brings warm
 * workers and the watchdog for plugins that hang. It is static because Spark gives tasks no other place to share.
 */
final class ExecutorChains {
    private static final Map<List<String>, Plugins> PLUGINS = new HashMap<>();
    private static final Map<Long, Unpacked> CHAINS = new HashMap<>();
    private static @Nullable LocalRunner runner;

    private record Plugins(PluginHost host, Catalogue catalogue, AtomicInteger users) {}

    private record Unpacked(Chain chain, Plugins plugins) {}

    private ExecutorChains() {}

    static synchronized <R extends Serializable> CompletableFuture<BatchResult<R>> submit(
            BatchTask<?> task, Batch<R> batch) {
        if (runner == null) {
            runner = new LocalRunner(Runtime.getRuntime().availableProcessors(), task.hangSeconds());
        }
        LocalRunner local = runner;
        Unpacked unpacked = CHAINS.computeIfAbsent(
                task.number(), number -> unpack(task.shipment().value()));
        for (long number : CHAINS.keySet().stream().filter(task::outlived).toList()) {
            Unpacked old = Objects.requireNonNull(CHAINS.remove(number));
            // This may run on a worker's thread, under the engine's lock, so it takes none of ours.
            local.release(old.chain(), () -> old.plugins().users().decrementAndGet());
        }
        drop(plugins -> plugins.users().get() == 0);
        return local.submit(unpacked.chain(), batch);
    }

    private static Unpacked unpack(Shipment shipment) {
        Plugins plugins = PLUGINS.computeIfAbsent(shipment.jarHashes(), hashes -> start(shipment.jars()));
        Chain chain = shipment.unpack(plugins.catalogue());
        plugins.users().incrementAndGet();
        return new Unpacked(chain, plugins);
    }

    private static Plugins start(List<byte[]> jars) {
        PluginHost host = PluginHost.startFromBytes(jars);
        for (BundleStatus status : host.bundles()) {
            if (status.state() == BundleStatus.State.REFUSED) {
                host.close();
                throw new PluginFailure(
                        "an executor cannot load the plugin " + status.name() + ": " + status.detail(), null);
            }
        }
        return new Plugins(host, host.lease(), new AtomicInteger());
    }

    private static void drop(Predicate<Plugins> which) {
        List<Plugins> dropped = PLUGINS.values().stream().filter(which).toList();
        PLUGINS.values().removeAll(dropped);
        dropped.forEach(plugins -> plugins.host().close());
    }

    static synchronized void dropAll() {
        if (runner != null) {
            runner.close();
            runner = null;
        }
        CHAINS.clear();
        drop(plugins -> true);
    }
}
