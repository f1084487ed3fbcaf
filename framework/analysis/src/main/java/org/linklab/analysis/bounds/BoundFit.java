package org.linklab.analysis.bounds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.linklab.api.Axis;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;

/**
 * A bound as it applies to one chain, on that chain's axis.
 *
 * @param n the real channel uses that a codeword takes
 * @param offset what to add to a value on the chain's axis to get the bound's Eb/N0, or its erasure probability
 */
public record BoundFit(Bound bound, int n, int k, double offset) {
    /** Returns the bound for a chain, or nothing if it does not speak of that chain. */
    public static Optional<BoundFit> of(Bound bound, ChainDescription chain, Axis axis) {
        if (!chain.resolved().harq().isEmpty() || !builtInLink(chain)) {
            return Optional.empty();
        }
        if (bound.model() == Bound.Model.ERASURE) {
            return name(chain.resolved().channel()).equals("bec")
                    ? Optional.of(new BoundFit(bound, chain.n(), chain.k(), 0))
                    : Optional.empty();
        }
        int dimensions = realDimensions(bound.model(), chain);
        if (dimensions == 0) {
            return Optional.empty();
        }
        int n = bound.model() == Bound.Model.BINARY_AWGN && !sendsSamples(chain)
                ? chain.n()
                : dimensions * chain.channelUses();
        double ratio = (double) n / dimensions / (axis == Axis.EBN0 ? chain.channelUses() : chain.k());
        return Optional.of(new BoundFit(bound, n, chain.k(), 10 * FastMath.log10(ratio)));
    }

    /**
     * Returns what this bound assumes and the chain does not have, such as "unquantised"; empty if it bounds the chain.
     * With such words in its label it may be drawn as a yardstick, but no gap is measured to it.
     */
    public Optional<String> proviso(ChainDescription chain) {
        return bound.model() == Bound.Model.BINARY_AWGN && sendsSamples(chain)
                ? Optional.of("binary inputs")
                : bound.converse() ? Optional.empty() : lossyStages(chain);
    }

    /** Returns whether a chain on a Gaussian channel sends its codewords as they are. */
    public static boolean sendsSamples(ChainDescription chain) {
        return name(chain.resolved().modulator()).equals("none");
    }

    /** An interleaver changes nothing on a channel without memory. Of any other stage, that is not known. */
    static Optional<String> lossyStages(ChainDescription chain) {
        List<String> lossy = chain.resolved().stages().stream()
                .map(BoundFit::name)
                .filter(stage -> !stage.equals("interleaver"))
                .distinct()
                .toList();
        return lossy.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        lossy.equals(List.of("quantiser")) ? "unquantised" : "without " + String.join(" and ", lossy));
    }

    /** Returns the real dimensions of a symbol, or 0 if the chain's channel is not of that model. */
    static int realDimensions(Bound.Model model, ChainDescription chain) {
        if (!name(chain.resolved().channel()).equals("awgn")) {
            return 0;
        }
        return switch (name(chain.resolved().modulator())) {
            case "none" -> chain.signal().equals(Optional.of(SignalKind.COMPLEX)) ? 2 : 1;
            case "bpsk" -> 1;
            case "qpsk" -> 2;
            case "8psk" -> model == Bound.Model.REAL_AWGN ? 2 : 0;
            default -> 0;
        };
    }

    /** A user's plugin may have taken the name of a channel or modulator, and then nothing is known of the link. */
    static boolean builtInLink(ChainDescription chain) {
        List<String> bundles = chain.jars().stream()
                .filter(PluginJar::builtIn)
                .map(PluginJar::name)
                .toList();
        return bundles.isEmpty()
                || (bundles.contains("org.linklab." + name(chain.resolved().channel()))
                        && (chain.resolved().modulator().equals("none") || bundles.contains("org.linklab.modems")));
    }

    static String name(String component) {
        return Spec.parse(component).name();
    }

    /** Returns the BLER at a value on the chain's axis, if it is in range. */
    public OptionalDouble bler(double x) {
        return bound.bler(n, k, x + offset);
    }

    /** Returns where on the chain's axis the bound equals a BLER, if it does. */
    public OptionalDouble reach(double target) {
        return bound.refusal(n, k).isPresent()
                ? OptionalDouble.empty()
                : bound.reach(n, k, target).stream().map(x -> x - offset).findFirst();
    }
}
