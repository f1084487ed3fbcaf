package org.linklab.lab.runs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.text.Names;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.lab.form.Part;

/** The label of a chain that was edited after it ran: the old label, and what has changed. */
final class SwapLabel {
    private SwapLabel() {}

    /**
     * @param was the resolved chain of the curve that has the label, and {@code now} that of the new one
     * @param typed the new chain as the user wrote it
     */
    static String of(String label, ChainSpec was, ChainSpec now, ChainSpec typed) {
        List<Function<ChainSpec, String>> parts =
                List.of(ChainSpec::code, ChainSpec::decoder, ChainSpec::modulator, ChainSpec::channel, ChainSpec::harq);
        String result = label;
        for (Function<ChainSpec, String> part : parts) {
            if (!part.apply(was).equals(part.apply(now))) {
                result =
                        changed(result, Part.of(part.apply(was)), Part.of(part.apply(now)), Part.of(part.apply(typed)));
            }
        }
        if (was.stages().equals(now.stages())) {
            return result;
        }
        return result + ", " + (typed.stages().isEmpty() ? "no stages" : String.join(" ", typed.stages()));
    }

    private static String changed(String label, Part was, Part now, Part typed) {
        if (now.name().isEmpty()) {
            return label + ", no " + was.name();
        }
        Part written = typed.name().isEmpty() ? new Part(now.name(), Map.of()) : typed;
        if (!was.name().equals(now.name()) || !written.name().equals(now.name())) {
            return label + ", " + written.text();
        }
        String result = label;
        Set<String> keys = new LinkedHashSet<>(now.values().keySet());
        keys.addAll(was.values().keySet());
        for (String key : keys) {
            String before = was.values().getOrDefault(key, "");
            String after = key + "=" + now.values().getOrDefault(key, "");
            if (!after.equals(key + "=" + before)) {
                Matcher stated = Pattern.compile("(?<![\\w-])" + Pattern.quote(key + "=" + before) + "(?![^,\\s])")
                        .matcher(result);
                result = stated.find()
                        ? stated.replaceFirst(Matcher.quoteReplacement(after))
                        : result + ", " + Names.brief(after);
            }
        }
        return result;
    }
}
