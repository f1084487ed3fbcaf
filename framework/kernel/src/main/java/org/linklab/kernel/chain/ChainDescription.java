package org.linklab.kernel.chain;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.SignalKind;
import org.linklab.kernel.PluginJar;

/**
 * All that results record of a chain.
 *
 * @param shown every part with all its defaults, but a preset by its name; the modulator is "none" if there is none
 * @param resolved the same with presets written out, and without versions
 * @param n the length of a codeword
 * @param k the number of message bits
 * @param channelUses the symbols that the first transmission takes
 * @param model unknown in runs before format 3
 * @param jars every bundle behind the chain, by name
 * @param files the SHA-256 of each file that a parameter names
 */
public record ChainDescription(
        ChainSpec shown,
        ChainSpec resolved,
        int n,
        int k,
        int channelUses,
        Optional<LinkModel> model,
        List<PluginJar> jars,
        Map<String, String> files) {
    public ChainDescription {
        jars = List.copyOf(jars);
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** Describes a chain whose model is not known. */
    public ChainDescription(
            ChainSpec shown,
            ChainSpec resolved,
            int n,
            int k,
            int channelUses,
            List<PluginJar> jars,
            Map<String, String> files) {
        this(shown, resolved, n, k, channelUses, Optional.empty(), jars, files);
    }

    /** Returns what a codeword is made of, if that is known. */
    public Optional<SignalKind> signal() {
        return model.map(LinkModel::codeword);
    }

    /** Returns whether the decoder's input says which word is likelier, so that there are ML errors to count. */
    public boolean memoryless() {
        return model.map(LinkModel::memoryless).orElse(true);
    }

    /** Returns the channel's state at a value of an axis. */
    public OperatingPoint at(Axis axis, double x) {
        return new OperatingPoint(axis, x, k / model.map(LinkModel::energy).orElse((double) channelUses));
    }

    /** Returns what Es/N0 and Eb/N0 include, where that is not plain. */
    public Optional<String> convention() {
        return model.map(LinkModel::convention).filter(text -> !text.isEmpty());
    }
}
