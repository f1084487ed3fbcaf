package org.linklab.simulation.results;

import java.util.List;
import java.util.Map;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;

/** Formats 1 and 2 hold no model of the link. This tells it from the names of the parts that their releases had. */
public final class FormatTwo {
    private static final double R = Math.sqrt(0.5);
    private static final Map<String, ChannelLaw> LAWS =
            Map.of("awgn", ChannelLaw.GAUSSIAN, "bec", ChannelLaw.ERASURE, "bsc", ChannelLaw.SYMMETRIC);
    private static final Map<String, List<Double>> ALPHABETS = Map.of(
            "none", List.of(),
            "bpsk", List.of(1.0, -1.0),
            "qpsk", List.of(R, R, R, -R, -R, R, -R, -R),
            "8psk", List.of(1.0, 0.0, R, R, -R, R, 0.0, 1.0, R, -R, 0.0, -1.0, -1.0, 0.0, -R, -R));

    private FormatTwo() {}

    /** Returns the chain's own model, or else what its names say. Codewords of samples are then taken to be real. */
    public static LinkModel model(ChainDescription chain) {
        return chain.model().orElseGet(() -> named(chain));
    }

    private static LinkModel named(ChainDescription chain) {
        String modulator = Spec.parse(chain.resolved().modulator()).name();
        String channel = Spec.parse(chain.resolved().channel()).name();
        List<Double> alphabet = ALPHABETS.getOrDefault(modulator, List.of());
        // A user's plugin may have taken one of these names.
        List<String> bundles = chain.jars().stream()
                .filter(PluginJar::builtIn)
                .map(PluginJar::name)
                .toList();
        boolean known = ALPHABETS.containsKey(modulator)
                && (bundles.isEmpty()
                        || (bundles.contains("org.linklab." + channel)
                                && (alphabet.isEmpty() || bundles.contains("org.linklab.modems"))));
        ChannelLaw law = known ? LAWS.getOrDefault(channel, ChannelLaw.UNKNOWN) : ChannelLaw.UNKNOWN;
        SignalKind symbols = alphabet.size() > 2
                ? SignalKind.COMPLEX
                : law.equals(ChannelLaw.GAUSSIAN) ? SignalKind.REAL : SignalKind.BITS;
        return new LinkModel(
                chain.k(),
                chain.n(),
                chain.channelUses(),
                chain.channelUses(),
                alphabet.isEmpty() ? symbols : SignalKind.BITS,
                symbols,
                alphabet,
                law,
                true,
                chain.resolved().stages().stream()
                        .allMatch(stage -> Spec.parse(stage).name().equals("interleaver")));
    }
}
