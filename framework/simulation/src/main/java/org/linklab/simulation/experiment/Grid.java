package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** The combinations of a sweep. Each group of variations moves in step, and the groups are crossed. */
final class Grid {
    static final Grid NONE = new Grid(List.of());

    private final List<List<Variation>> groups;

    private Grid(List<List<Variation>> groups) {
        this.groups = groups;
    }

    static Grid parse(List<String> texts) {
        List<List<Variation>> groups = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Variation variation : texts.stream()
                .flatMap(text -> Variation.parseAll(text).stream())
                .toList()) {
            if (!names.add(slot(variation))) {
                throw new BadInputException(Names.brief(variation.name()) + " is varied twice; keep one");
            }
            if (!variation.inStep()) {
                groups.add(new ArrayList<>());
            } else if (groups.isEmpty()) {
                throw new BadInputException(
                        "with moves in step with the vary before it, and there is none; put one first");
            }
            List<Variation> group = groups.get(groups.size() - 1);
            group.add(variation);
            Variation leader = group.get(0);
            if (variation.values().size() != leader.values().size()) {
                throw new BadInputException(Names.brief(variation.name()) + " has "
                        + variation.values().size() + " values and "
                        + Names.brief(leader.name()) + " has " + leader.values().size()
                        + ", but they move in step; give as many for each");
            }
        }
        return new Grid(groups);
    }

    /** The channel has one axis, whichever is named. */
    private static String slot(Variation variation) {
        return Variation.axisOf(variation.name()).isPresent() ? "" : variation.name();
    }

    private Stream<Variation> variations() {
        return groups.stream().flatMap(List::stream);
    }

    /** Crosses this with a grid that takes precedence: a group here that shares a parameter with it gives way. */
    Grid under(Grid stronger) {
        Set<String> taken = stronger.variations().map(Grid::slot).collect(Collectors.toSet());
        return new Grid(Stream.concat(
                        groups.stream()
                                .filter(group -> group.stream().map(Grid::slot).noneMatch(taken::contains)),
                        stronger.groups.stream())
                .toList());
    }

    /** Returns the variation of the channel's axis, if there is one. */
    Optional<Variation> ofAxis() {
        return variations().filter(each -> slot(each).isEmpty()).findFirst();
    }

    /** Returns the number of combinations, which can be far too many to list. */
    double size() {
        return groups.stream()
                .mapToDouble(group -> group.get(0).values().size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Returns the combinations, the last group changing fastest. Those that differ only in their point are one. */
    List<Map<String, String>> combinations() {
        List<Map<String, String>> all = List.of(Map.of());
        for (List<Variation> group : groups) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> head : all) {
                for (int i = 0; i < group.get(0).values().size(); i++) {
                    Map<String, String> combination = new LinkedHashMap<>(head);
                    for (Variation variation : group) {
                        combination.put(variation.name(), variation.values().get(i));
                    }
                    longer.add(combination);
                }
            }
            all = longer;
        }
        String axis = ofAxis().map(Variation::name).orElse("");
        Map<Map<String, String>, Map<String, String>> byChain = new LinkedHashMap<>();
        for (Map<String, String> combination : all) {
            Map<String, String> chain = new HashMap<>(combination);
            String point = chain.remove(axis);
            Map<String, String> earlier = byChain.putIfAbsent(chain, combination);
            if (earlier != null && point != null) {
                earlier.put(axis, earlier.get(axis) + ", " + point);
            }
        }
        return List.copyOf(byChain.values());
    }
}
