package org.linklab.report.figure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.results.Series;

/** Shortens default labels to what differs between them. A label that the user wrote is left as it is. */
public final class Legends {
    private final Map<String, String> shorter = new HashMap<>();
    private String common = "";

    /** Takes the labels of some families, each with one of its series. */
    Legends(Map<String, Series> families) {
        if (families.isEmpty()
                || !families.entrySet().stream().allMatch(entry -> isDefault(entry.getKey(), entry.getValue()))) {
            return;
        }
        Map<String, List<Spec>> parts = new LinkedHashMap<>();
        families.keySet()
                .forEach(label -> parts.put(
                        label, Stream.of(label.split(" ", -1)).map(Spec::parse).toList()));
        // The shortest form may leave one label empty, as scl beside scl:list=4 does.
        for (boolean byValue : List.of(true, false)) {
            List<Set<String>> facts = parts.values().stream()
                    .map(specs ->
                            specs.stream().flatMap(spec -> facts(spec, byValue)).collect(Collectors.toSet()))
                    .toList();
            Predicate<String> shared = fact -> facts.stream().allMatch(each -> each.contains(fact));
            parts.forEach((label, specs) -> shorter.put(label, written(specs, byValue, shared.negate())));
            common = written(parts.values().iterator().next(), byValue, shared);
            if (families.size() == 1
                    || (!shorter.containsValue("")
                            && Set.copyOf(shorter.values()).size() == families.size())) {
                return;
            }
        }
        shorter.clear();
        common = "";
    }

    /** Returns a short name for each of some series. */
    public static List<String> distinct(List<Series> series) {
        List<String> legends = new Lineup(series, Optional.empty(), List.of(), true)
                .lines().stream().map(Lineup.Line::legend).toList();
        return legends.size() == series.size() && Set.copyOf(legends).size() == series.size()
                ? legends
                : series.stream().map(Series::label).toList();
    }

    private static boolean isDefault(String label, Series series) {
        ChainSpec chain = series.chain().shown();
        Set<String> names = Stream.concat(
                        Stream.of(chain.code(), chain.decoder(), chain.modulator(), chain.channel(), chain.harq()),
                        chain.stages().stream())
                .map(part -> part.split("[:@]", 2)[0])
                .collect(Collectors.toSet());
        try {
            return Stream.of(label.split(" ", -1))
                    .allMatch(word -> names.contains(word.split("[:@]", 2)[0])
                            && Spec.parse(word).toString().equals(word));
        } catch (BadInputException e) {
            return false;
        }
    }

    private static String head(Spec spec) {
        return new Spec(spec.name(), spec.version(), Map.of()).toString();
    }

    private static Stream<String> facts(Spec spec, boolean byValue) {
        return byValue
                ? Stream.concat(
                        Stream.of(head(spec)), spec.values().entrySet().stream().map(Object::toString))
                : Stream.of(spec.toString());
    }

    private static String written(List<Spec> specs, boolean byValue, Predicate<String> kept) {
        return specs.stream()
                .map(spec -> {
                    List<String> facts = facts(spec, byValue).filter(kept).toList();
                    boolean named = facts.size() > 1 && facts.get(0).equals(head(spec));
                    return named
                            ? facts.get(0) + ":" + String.join(",", facts.subList(1, facts.size()))
                            : String.join(",", facts);
                })
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Returns what a family's label keeps. It is empty for the only family of a figure. */
    String of(String family) {
        return shorter.getOrDefault(family, family);
    }

    /** Returns what was taken from every label. */
    String common() {
        return common;
    }
}
