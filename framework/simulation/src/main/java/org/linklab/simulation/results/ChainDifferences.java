package org.linklab.simulation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.text.Names;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;

/** Compares the identities of two chains. */
public final class ChainDifferences {
    private ChainDifferences() {}

    /** Returns, in words, each way in which a chain is not an earlier one. Counts may be added only if none. */
    public static List<String> between(ChainDescription earlier, ChainDescription now) {
        ChainSpec resolved = now.resolved();
        List<String> differences = new ArrayList<>();
        ChainSpec was = earlier.resolved();
        compare("the code", was.code(), resolved.code(), differences);
        compare("the decoder", was.decoder(), resolved.decoder(), differences);
        compare("the modulator", was.modulator(), resolved.modulator(), differences);
        compare("the channel", was.channel(), resolved.channel(), differences);
        compare("the stages", was.stages().toString(), resolved.stages().toString(), differences);
        compare("HARQ", was.harq(), resolved.harq(), differences);
        if (differences.isEmpty()) {
            compareAll("the jar of ", jarRevisions(earlier), jarRevisions(now), differences);
            compareAll("the content of ", earlier.files(), now.files(), differences);
        }
        return differences;
    }

    private static Map<String, String> jarRevisions(ChainDescription chain) {
        return chain.jars().stream()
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
