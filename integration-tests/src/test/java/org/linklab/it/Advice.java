package org.linklab.it;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.Spec;
import org.linklab.kernel.chain.ChainSpec;

/** Does what a warning says to type, as a user would. */
final class Advice {
    private static final Pattern FIX =
            Pattern.compile("[;,] (write|use the decoder|use the code|add the stage) ([\\w.:=,-]*\\w)");

    private Advice() {}

    /** Returns the chain after the first fix that a warning names, if it names one. */
    static Optional<ChainSpec> followed(ChainSpec chain, String warning) {
        Matcher fix = FIX.matcher(warning);
        if (!fix.find()) {
            return Optional.empty();
        }
        String part = warning.substring(0, warning.indexOf(':'));
        String text = fix.group(2);
        String code = chain.code();
        String decoder = chain.decoder();
        List<String> stages = chain.stages();
        switch (fix.group(1)) {
            case "use the decoder" -> decoder = text;
            case "use the code" -> code = text;
            case "add the stage" ->
                stages = Stream.concat(stages.stream(), Stream.of(text)).toList();
            default -> {
                if (named(code, part)) {
                    code = with(code, text);
                } else if (stages.stream().anyMatch(stage -> named(stage, part))) {
                    stages = stages.stream()
                            .map(stage -> named(stage, part) ? with(stage, text) : stage)
                            .toList();
                } else {
                    decoder = with(decoder.isEmpty() ? part : decoder, text);
                }
            }
        }
        return Optional.of(new ChainSpec(code, decoder, chain.modulator(), chain.channel(), stages, chain.harq()));
    }

    private static boolean named(String component, String name) {
        return Spec.parse(component).name().equals(name);
    }

    private static String with(String component, String more) {
        Spec spec = Spec.parse(component);
        Map<String, String> values = new LinkedHashMap<>(spec.values());
        values.putAll(Spec.parse("more:" + more).values());
        return new Spec(spec.name(), spec.version(), values).toString();
    }
}
