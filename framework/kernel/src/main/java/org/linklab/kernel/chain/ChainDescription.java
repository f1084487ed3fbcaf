package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.OperatingPoint;
import org.linklab.api.SignalKind;
import org.linklab.api.text.Names;
import org.linklab.kernel.PluginJar;

/**
 * All that results record of a chain.
 *
 * @param shown every part with all its defaults, but a preset by its name; the modulator is "none" if there is none
 * @param resolved the same with presets written out, and without versions
 * @param n the length of a codeword
 * @param k the number of message bits
 * @param channelUses the symbols that the first transmission takes
 * @param signal what a codeword is made of; unknown in runs before format 3
 * @param jars every bundle behind the chain, by name
 * @param files the SHA-256 of each file that a parameter names
 */
public record ChainDescription(
        ChainSpec shown,
        ChainSpec resolved,
        int n,
        int k,
        int channelUses,
        Optional<SignalKind> signal,
        List<PluginJar> jars,
        Map<String, String> files) {
    public ChainDescription {
        jars = List.copyOf(jars);
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** Describes a chain whose kind of codeword is not known. */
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

    /** Returns the channel's state at a value of an axis. */
    public OperatingPoint at(Axis axis, double x) {
        return new OperatingPoint(axis, x, (double) k / channelUses);
    }

    /** Returns, in words, each way in which this chain is not an earlier one. Counts may be added only if none. */
    public List<String> differencesFrom(ChainDescription earlier) {
        List<String> differences = new ArrayList<>();
        ChainSpec was = earlier.resolved;
        compare("the code", was.code(), resolved.code(), differences);
        compare("the decoder", was.decoder(), resolved.decoder(), differences);
        compare("the modulator", was.modulator(), resolved.modulator(), differences);
        compare("the channel", was.channel(), resolved.channel(), differences);
        compare("the stages", was.stages().toString(), resolved.stages().toString(), differences);
        compare("HARQ", was.harq(), resolved.harq(), differences);
        if (differences.isEmpty()) {
            compareAll("the jar of ", earlier.jarRevisions(), jarRevisions(), differences);
            compareAll("the content of ", earlier.files, files, differences);
        }
        return differences;
    }

    private Map<String, String> jarRevisions() {
        return jars.stream()
                .collect(Collectors.toMap(
                        PluginJar::name, jar -> jar.version() + " " + jar.sha256(), (a, b) -> a + ", " + b));
    }

    private static void compareAll(String what, Map<String, String> was, Map<String, String> now, List<String> found) {
        Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .forEach(key -> compare(what + key, was.getOrDefault(key, ""), now.getOrDefault(key, ""), found));
    }

    private static void compare(String what, String was, String now, List<String> found) {
        if (!was.equals(now)) {
            found.add(what + " was " + brief(was) + " and is now " + brief(now));
        }
    }

    private static String brief(String text) {
        return text.isEmpty() ? "none" : Names.brief(text.replaceAll("([0-9a-f]{12})[0-9a-f]{52}", "sha256:$1"));
    }
}
