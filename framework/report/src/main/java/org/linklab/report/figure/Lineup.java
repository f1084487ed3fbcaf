package org.linklab.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Spec;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.report.plot.Look;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.results.Series;

/**
 * Sorts series into the curves of a figure. A family is what the user wrote as one chain, and a variant is a choice of
 * the varied values. Series make one curve if they differ only in x, and in what moves in step with x.
 */
public final class Lineup {
    /**
     * One curve.
     *
     * @param name the label of its series; for several, their label without what changes along the curve
     * @param panel the title of its panel; empty if there are none
     */
    public record Line(String name, String legend, String panel, int family, String variant, List<Series> members) {}

    private record Member(Series series, String family, String panel, Map<String, String> values) {}

    private static final int MOST_DASHES = 4;
    private static final int MARKERS = 14;

    private final List<Line> lines = new ArrayList<>();
    private final List<String> families;
    private final String common;

    /**
     * Sorts series.
     *
     * @param x empty for the channel's axis
     * @param shorten whether to leave out of default labels what they all share
     */
    public Lineup(List<Series> all, Optional<Coordinate> x, List<Coordinate> panels, boolean shorten) {
        boolean allSilent = all.stream().allMatch(Series::noiseOnly);
        List<Member> members =
                all.stream().map(series -> member(series, x, panels, allSilent)).toList();
        for (List<Member> group : grouped(members, member -> List.of(member.family, member.panel))) {
            dropTied(
                    group,
                    member -> Numbers.split(member.series
                            .varied()
                            .getOrDefault(member.series.axis().key(), "")));
            x.ifPresent(coordinate -> dropTied(group, member -> List.of(coordinate.of(member.series))));
        }
        Map<String, Series> firsts = new LinkedHashMap<>();
        members.forEach(member -> firsts.putIfAbsent(member.family, member.series));
        families = List.copyOf(firsts.keySet());
        Legends legends = new Legends(shorten ? firsts : Map.of());
        Set<String> names = members.stream()
                .flatMap(member -> member.values.keySet().stream())
                .collect(Collectors.toSet());
        boolean keysDiffer = names.stream()
                        .map(name -> new Coordinate(name).key())
                        .distinct()
                        .count()
                == names.size();
        // On the channel's axis, two series of one label are one curve only if each has its own points.
        for (List<Member> curve : grouped(
                members,
                member -> List.of(
                        member.family,
                        member.panel,
                        member.values,
                        x.isPresent()
                                        || member.series
                                                .varied()
                                                .containsKey(
                                                        member.series.axis().key())
                                ? ""
                                : member.series.label()))) {
            Member first = curve.get(0);
            String variant = first.values.entrySet().stream()
                    .map(entry -> (keysDiffer ? new Coordinate(entry.getKey()).key() : entry.getKey()) + "="
                            + entry.getValue())
                    .collect(Collectors.joining(", "));
            String legend = join(legends.of(first.family), variant);
            lines.add(new Line(
                    curve.size() == 1 && x.isEmpty()
                            ? first.series.label()
                            : join(first.family + Variation.suffix(first.values), first.panel),
                    legend.isEmpty() ? first.family : legend,
                    first.panel,
                    families.indexOf(first.family),
                    variant,
                    curve.stream().map(Member::series).toList()));
        }
        common = lines.stream().anyMatch(line -> line.legend.equals(legends.common())) ? "" : legends.common();
    }

    private static Member member(Series series, Optional<Coordinate> x, List<Coordinate> panels, boolean allSilent) {
        String family = Variation.plain(series.label(), series.varied());
        family = allSilent ? family.replace(Plan.NOISE_ONLY, "") : family;
        Map<String, String> values = new LinkedHashMap<>(series.varied());
        values.remove(series.axis().key());
        for (Coordinate coordinate : Stream.concat(x.stream(), panels.stream()).toList()) {
            String value = coordinate.of(series);
            family = coordinate.struckFrom(family, value);
            values.remove(coordinate.name());
            values.remove("code." + coordinate.name(), value);
        }
        String panel = panels.stream()
                .map(coordinate -> coordinate.stated(coordinate.of(series)))
                .collect(Collectors.joining(", "));
        return new Member(series, family, panel, values);
    }

    /** Takes from a family's members each parameter that changes, but has one value at each place. */
    private static void dropTied(List<Member> group, Function<Member, List<String>> places) {
        if (group.stream().anyMatch(member -> places.apply(member).isEmpty())) {
            return;
        }
        for (String name : List.copyOf(group.get(0).values.keySet())) {
            Map<String, Set<String>> byPlace = new HashMap<>();
            group.forEach(member -> places.apply(member)
                    .forEach(place -> byPlace.computeIfAbsent(place, key -> new HashSet<>())
                            .add(member.values.getOrDefault(name, ""))));
            if (byPlace.values().stream().allMatch(values -> values.size() == 1)
                    && Set.copyOf(byPlace.values()).size() > 1) {
                group.forEach(member -> member.values.remove(name));
            }
        }
    }

    private static Collection<List<Member>> grouped(List<Member> members, Function<Member, Object> key) {
        return members.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
    }

    public List<Line> lines() {
        return lines;
    }

    /** Returns the number of families, which is the first colour that is free. */
    public int families() {
        return families.size();
    }

    /** Returns what the legends leave out, because every curve has it. */
    String common() {
        return common;
    }

    /** Returns the look of a variant of a family. Colour follows the family, and dashes or markers the variant. */
    public Look look(int family, int variant, int variants) {
        if (variants <= 1) {
            return Look.of(family);
        }
        return families.size() > 1 && variants <= MOST_DASHES
                ? new Look(family, family, variant)
                : new Look(family, variant, family + variant / MARKERS);
    }

    /** Returns the curves of block errors against the channel, each as one series. */
    public static List<Series> joined(List<Series> all) {
        List<Series> sent = all.stream().filter(series -> !series.noiseOnly()).toList();
        return new Lineup(sent, Optional.empty(), List.of(), false)
                .lines.stream().map(line -> joined(line.name, line.members)).toList();
    }

    /**
     * Returns the points of several series as one, with the varied values that they share. If they differ in size or in the
     * kind of link, it has no size, so that no bound fits it.
     */
    static Series joined(String label, List<Series> members) {
        Series first = members.get(0);
        ChainDescription chain = first.chain();
        if (members.stream().map(Lineup::sizeAndLink).distinct().count() > 1) {
            chain = new ChainDescription(chain.shown(), chain.resolved(), 0, 0, 0, chain.jars(), chain.files());
        }
        Map<String, String> shared = new LinkedHashMap<>(first.varied());
        members.forEach(member -> shared.entrySet().retainAll(member.varied().entrySet()));
        shared.remove(first.axis().key());
        return new Series(
                label,
                chain,
                first.axis(),
                first.seed(),
                members.stream().flatMap(series -> series.points().stream()).toList(),
                "",
                shared,
                false);
    }

    private static List<Object> sizeAndLink(Series series) {
        ChainDescription chain = series.chain();
        ChainSpec spec = chain.resolved();
        return List.of(
                chain.n(),
                chain.k(),
                chain.channelUses(),
                chain.signal(),
                Spec.parse(spec.modulator()).name(),
                Spec.parse(spec.channel()).name());
    }
}
