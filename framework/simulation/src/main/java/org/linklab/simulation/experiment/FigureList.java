package org.linklab.simulation.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.simulation.results.FigureRequest;

/** Lays the settings of figures over each other: flags over a figure's own, and those over the top of the file. */
public final class FigureList {
    /** What an item of a file's figures takes. */
    static final List<Key<?>> KEYS = Stream.concat(
                    Stream.<Key<?>>of(Key.NAME, Key.TITLE, Key.TARGET), Key.FIGURE.stream())
            .toList();

    private static final int MAX_FIGURES = 50;

    private FigureList() {}

    /** Returns declared figures with flags laid over them. The flag y takes the place of the whole list. */
    public static List<FigureRequest> under(List<FigureRequest> declared, Settings flags) {
        List<FigureRequest> asked = of(new Settings(), List.of(), flags);
        return declared.isEmpty() || flags.find(Key.Y).isPresent()
                ? asked
                : declared.stream()
                        .map(figure -> asked.isEmpty() ? figure : figure.under(asked.get(0)))
                        .toList();
    }

    static List<FigureRequest> of(Settings top, List<Settings> declared, Settings flags) {
        List<Settings> items = declared.isEmpty() || flags.find(Key.Y).isPresent() ? List.of(new Settings()) : declared;
        Map<String, FigureRequest> figures = new LinkedHashMap<>();
        for (Settings item : items) {
            Function<Key<?>, Optional<Settings.Value>> find = key -> Key.FIGURE.contains(key)
                    ? flags.find(key).or(() -> item.find(key)).or(() -> top.find(key))
                    : item.find(key);
            Map<String, String> values = new HashMap<>();
            KEYS.stream()
                    .filter(key -> !key.equals(Key.Y))
                    .forEach(key -> find.apply(key)
                            .ifPresent(value ->
                                    values.put(key.word(), value.as(text -> FigureRequest.check(key.word(), text)))));
            List<String> quantities = find.apply(Key.Y)
                    .map(value -> value.as(text -> Numbers.split(text).stream()
                            .map(y -> FigureRequest.check("y", y))
                            .toList()))
                    .orElse(values.isEmpty() && declared.isEmpty() ? List.of() : List.of(""));
            for (String y : quantities) {
                FigureRequest figure = new FigureRequest(values).with("y", y);
                String name = figure.name();
                for (int copy = 2; figures.containsKey(figure.name()); copy++) {
                    figure = figure.with("name", name + "-" + copy);
                }
                figures.put(figure.name(), figure);
                if (figures.size() > MAX_FIGURES) {
                    throw new BadInputException(
                            "an experiment is limited to " + MAX_FIGURES + " figures; draw more with linklab report");
                }
            }
        }
        return List.copyOf(figures.values());
    }
}
