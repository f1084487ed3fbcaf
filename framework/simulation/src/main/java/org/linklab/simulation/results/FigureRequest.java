package org.linklab.simulation.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/**
 * A figure as the user asked for it. Each value has been checked as far as it can be without the curves.
 *
 * @param settings by the names of their flags; what is left out has its default
 */
public record FigureRequest(Map<String, String> settings) {
    public static final String BLER = "bler";
    public static final FigureRequest USUAL = new FigureRequest(Map.of());
    public static final List<String> STYLES = List.of("screen", "ieee", "ieee-wide");
    public static final List<String> LEGENDS =
            List.of("corner", "below", "top-right", "bottom-left", "top-left", "bottom-right", "none");

    /** The other files of a folder. */
    private static final Set<String> TAKEN = Set.of("results", "targets", "cost", "sources", "report", "run");

    private static final String WORD = "[a-z0-9][a-z0-9_-]{0,63}";
    private static final Pattern SIZE =
            Pattern.compile("([\\d.]+) ?(cm|mm|in|pt)?(?: ?[x\u00d7] ?([\\d.]+))? ?(cm|mm|in|pt)");
    private static final Map<String, Double> POINTS = Map.of("cm", 72 / 2.54, "mm", 7.2 / 2.54, "in", 72.0, "pt", 1.0);

    public FigureRequest {
        Map<String, String> checked = new TreeMap<>();
        settings.forEach((key, value) -> checked.put(key, check(key, value)));
        settings = Collections.unmodifiableMap(checked);
    }

    /** Returns a value in its plain form, or throws {@link BadInputException}. */
    public static String check(String key, String value) {
        String word = Names.normalise(value);
        return switch (key) {
            case "title" -> value;
            case "x" -> word;
            case "panel" -> String.join(",", Numbers.split(word));
            case "y", "name" -> {
                if (!word.matches(WORD) || (key.equals("name") && TAKEN.contains(word))) {
                    throw new BadInputException(
                            "'" + Names.brief(value) + "' cannot name a figure; write one word of letters,"
                                    + " digits and hyphens that no other file of a run has");
                }
                yield key.equals("y")
                        ? word.replace("false_alarm", "false-alarm").replaceFirst("^fer$", BLER)
                        : word;
            }
            case "style" -> Names.choose(key, value, STYLES);
            case "legend" -> Names.choose("place", value, LEGENDS);
            case "bars", "math" -> Names.onOff(value) ? "on" : "off";
            case "size" -> size(word).isEmpty() ? "" : word;
            case "xlim", "ylim" -> written(limits(value));
            case "target" ->
                written(Numbers.split(value).stream()
                        .map(text -> Numbers.real(text, 1e-30, 0.999))
                        .toList());
            default -> throw new BadInputException("a figure has no setting '" + Names.brief(key) + "'");
        };
    }

    private static String written(List<Double> values) {
        return values.stream().map(Numbers::format).collect(Collectors.joining(", "));
    }

    private static List<Double> size(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            throw new BadInputException("'" + Names.brief(text)
                    + "' is not a size; write a width, or width x height, in cm," + " mm, in or pt, as in 8.8x6.5cm");
        }
        List<Double> lengths = new ArrayList<>();
        for (int group = 1; group <= 3 && size.group(group) != null; group += 2) {
            String unit = Objects.requireNonNullElse(size.group(group + 1), size.group(4));
            lengths.add(Numbers.decimal(size.group(group)).doubleValue() * POINTS.getOrDefault(unit, 1.0));
        }
        if (lengths.stream().anyMatch(points -> points < 113 || points > 1701)) {
            throw new BadInputException("each side of a figure must be from 4 to 60 cm");
        }
        return lengths;
    }

    private static List<Double> limits(String text) {
        List<Double> ends = Numbers.split(text.replace(':', ' ')).stream()
                .map(end -> Numbers.real(end, -1e18, 1e18))
                .toList();
        if (ends.size() != 2 || !(ends.get(1) - ends.get(0) > 1e-6 * Math.abs(ends.get(1)))) {
            throw new BadInputException(
                    "'" + Names.brief(text) + "' is not a pair of limits; write low,high, as in 1e-5,1");
        }
        return ends;
    }

    /** Returns a setting, or an empty text. */
    public String get(String key) {
        return settings.getOrDefault(key, "");
    }

    /** Returns this with a setting replaced. An empty value changes nothing. */
    public FigureRequest with(String key, String value) {
        return value.isEmpty() ? this : under(new FigureRequest(Map.of(key, value)));
    }

    /** Returns this with the settings of another laid over it. */
    public FigureRequest under(FigureRequest stronger) {
        Map<String, String> both = new HashMap<>(settings);
        both.putAll(stronger.settings);
        return new FigureRequest(both);
    }

    /** Returns the name of the figure's files. */
    public String name() {
        String y = settings.getOrDefault("y", BLER);
        return settings.getOrDefault("name", TAKEN.contains(y) ? "mean-" + y : y);
    }

    /** Returns the width and perhaps the height, in points; empty for the style's. */
    public List<Double> size() {
        return get("size").isEmpty() ? List.of() : size(get("size"));
    }

    /** Returns the values of xlim, ylim or target. */
    public List<Double> numbers(String key) {
        return Numbers.split(get(key)).stream().map(Double::valueOf).toList();
    }

    public List<String> panels() {
        return Numbers.split(get("panel"));
    }
}
