package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;

/** Writes the values of a sweep into a chain. */
public final class VariedChain {
    private static final String PARTS = "code, decoder, modulator, channel, harq, stage, stage2, or a stage's name";

    private VariedChain() {}

    /** Returns the chain with the values in place of its own. A default decoder is looked up, to get its values. */
    public static ChainSpec of(ChainSpec chain, Map<String, String> varied, ChainResolver resolver) {
        Map<String, Map<String, String>> byPart = byPart(varied);
        BiFunction<PluginKind<?>, String, String> set = (kind, text) ->
                set(kind, text, Objects.requireNonNullElse(byPart.remove(kind.name()), Map.of()), resolver);
        String code = set.apply(PluginKind.CODE, chain.code());
        String decoder = chain.decoder().isBlank() && byPart.containsKey(PluginKind.DECODER.name())
                ? resolver.decoder(resolver.code(code), "").written().toString()
                : chain.decoder();
        List<String> stages = new ArrayList<>(chain.stages());
        for (int i = 0; i < stages.size(); i++) {
            String name = Spec.parse(stages.get(i)).name();
            for (String part : List.of(stages.size() == 1 ? "stage" : "", "stage" + (i + 1), name)) {
                stages.set(
                        i,
                        set(
                                PluginKind.STAGE,
                                stages.get(i),
                                Objects.requireNonNullElse(byPart.remove(part), Map.of()),
                                resolver));
            }
        }
        ChainSpec result = new ChainSpec(
                code,
                set.apply(PluginKind.DECODER, decoder),
                set.apply(PluginKind.MODULATOR, chain.modulator()),
                set.apply(PluginKind.CHANNEL, chain.channel()),
                stages,
                set.apply(PluginKind.HARQ, chain.harq()));
        for (String part : byPart.keySet()) {
            throw new BadInputException(
                    "this chain has no part '" + Names.brief(part) + "' to vary; a part is " + PARTS);
        }
        return result;
    }

    /** Returns a chain's parts as they are written, by kind. A default one is blank. */
    public static Map<PluginKind<?>, List<String>> parts(ChainSpec chain) {
        return Map.of(
                PluginKind.CODE, List.of(chain.code()),
                PluginKind.DECODER, List.of(chain.decoder()),
                PluginKind.MODULATOR, List.of(chain.modulator()),
                PluginKind.CHANNEL, List.of(chain.channel()),
                PluginKind.STAGE, chain.stages(),
                PluginKind.HARQ, List.of(chain.harq()));
    }

    /** Returns the chain without the values that a sweep replaces. */
    public static ChainSpec without(ChainSpec chain, Map<String, String> varied) {
        Map<String, Map<String, String>> byPart = byPart(varied);
        BinaryOperator<String> drop = (part, text) -> {
            if (text.isBlank() || !byPart.containsKey(part)) {
                return text;
            }
            Spec spec = Spec.parse(text);
            Map<String, String> values = new LinkedHashMap<>(spec.values());
            values.keySet().removeAll(byPart.getOrDefault(part, Map.of()).keySet());
            return new Spec(spec.name(), spec.version(), values).toString();
        };
        List<String> stages = IntStream.range(0, chain.stages().size())
                .mapToObj(i -> {
                    String stage = chain.stages().get(i);
                    return drop.apply(
                            "stage",
                            drop.apply(
                                    "stage" + (i + 1),
                                    drop.apply(Spec.parse(stage).name(), stage)));
                })
                .toList();
        return new ChainSpec(
                drop.apply("code", chain.code()),
                drop.apply("decoder", chain.decoder()),
                drop.apply("modulator", chain.modulator()),
                drop.apply("channel", chain.channel()),
                stages,
                drop.apply("harq", chain.harq()));
    }

    private static Map<String, Map<String, String>> byPart(Map<String, String> varied) {
        Map<String, Map<String, String>> byPart = new LinkedHashMap<>();
        varied.forEach((name, value) -> {
            int dot = name.indexOf('.');
            if (dot > 0) {
                byPart.computeIfAbsent(name.substring(0, dot), part -> new LinkedHashMap<>())
                        .put(name.substring(dot + 1), value);
            }
        });
        return byPart;
    }

    private static String set(PluginKind<?> kind, String text, Map<String, String> values, ChainResolver resolver) {
        if (!values.isEmpty() && text.isBlank()) {
            throw new BadInputException(
                    "this chain names no " + kind.name() + "; name the one whose parameter is varied");
        }
        String result = text;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String now = result;
            result = set(
                    now,
                    entry.getKey(),
                    entry.getValue(),
                    () -> resolver.component(kind, now).arguments().resolved().values());
        }
        return result;
    }

    /** A path such as {@code then.list} leads into a component that is a parameter, given or by default. */
    private static String set(String text, String path, String value, Supplier<Map<String, String>> defaults) {
        Spec spec = Spec.parse(text);
        Map<String, String> values = new LinkedHashMap<>(spec.values());
        int dot = path.indexOf('.');
        if (dot < 0) {
            values.put(path, value);
        } else {
            String key = path.substring(0, dot);
            String inner =
                    values.containsKey(key) ? values.get(key) : defaults.get().get(key);
            if (inner == null) {
                throw new BadInputException(spec.name() + " has no component " + Names.brief(key)
                        + "; write it out, as " + Names.brief(key) + "=(NAME)");
            }
            values.put(
                    key,
                    "(" + set(inner.replaceFirst("(?s)^\\((.*)\\)$", "$1"), path.substring(dot + 1), value, Map::of)
                            + ")");
        }
        return new Spec(spec.name(), spec.version(), values).toString();
    }
}
