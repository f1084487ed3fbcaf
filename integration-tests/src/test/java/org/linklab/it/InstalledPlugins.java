package org.linklab.it;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.linklab.api.Axis;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;

/** For tests that run many small chains on the distribution's bundles, where a process for each would be too slow. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InstalledPlugins {
    ChainResolver resolver;
    private PluginHost host;
    Catalogue catalogue;

    @BeforeAll
    void start() {
        host = PluginHost.start(List.of(Linklab.HOME.resolve("plugins")));
        catalogue = host.lease();
        resolver = new ChainResolver(catalogue, Linklab.ROOT);
    }

    @AfterAll
    void stop() {
        catalogue.close();
        host.close();
    }

    Chain chain(String code, String decoder, String modulator, String channel, String... stages) {
        return resolver.chain(new ChainSpec(code, decoder, modulator, channel, List.of(stages), ""));
    }

    static Tally simulate(Chain chain, Axis axis, double x, long errors) {
        try (ChainWorker worker = chain.newWorker()) {
            return worker.run(new Point(axis, x, 1), 0, 2_000_000, errors);
        }
    }
}
