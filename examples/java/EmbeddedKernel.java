import java.nio.file.Path;
import java.util.List;
import org.linklab.api.Axis;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;

/** Embeds the kernel and runs a chain. In the distribution: java -cp "lib/*" examples/java/EmbeddedKernel.java */
public class EmbeddedKernel {
    public static void main(String[] args) {
        try (PluginHost host = PluginHost.start(List.of(Path.of("plugins")));
                Catalogue plugins = host.lease()) {
            Chain chain = new ChainResolver(plugins, Path.of("")).chain(ChainSpec.of("dp-128-64", "scl-bpc:list=8"));
            try (ChainWorker worker = chain.newWorker()) {
                // At Eb/N0 = 2 dB with seed 1: from frame 0, until 100 errors or a million frames.
                Tally tally = worker.run(new Point(Axis.EBN0, 2, 1), 0, 1_000_000, 100);
                System.out.println(tally.blockErrors() + " errors in " + tally.frames() + " frames");
            }
        }
    }
}
