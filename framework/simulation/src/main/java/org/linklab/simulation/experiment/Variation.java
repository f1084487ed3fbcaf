package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/**
 * One parameter of a sweep, as in {@code decoder.list=1,2,4} or {@code code.k=20:20:100}.
 *
 * @param name a part of the chain and its parameter, or the key of the channel's axis
 * @param inStep whether it moves in step with the one before it, and is not crossed with it
 */
public record Variation(String name, List<String> values, boolean inStep) {
    /** Starts the text of a variation that moves in step. */
    public static final String WITH = "with ";

    private static final int MAX_CHARACTERS = 100_000;
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*+(\\.[a-z0-9][\\w-]*+){1,9}");
    private static final Pattern NEXT = Pattern.compile("[;\\n]\\s*+(?=(?:with )?[a-zA-Z][\\w.-]*+\\s*+=)");
    private static final Pattern NUMERIC = Pattern.compile("(?i)[^a-z(\"]*+((e|db)[^a-z(\"]*+)*+");
    private static final Pattern RANGE = Pattern.compile("(?i)[-+\u2212\\d.e]++(:[-+\u2212\\d.e]*+)++");

    public Variation {
        values = List.copyOf(values);
    }

    /** Reads one variation, or several with semicolons between them. */
    static List<Variation> parseAll(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new BadInputException("a sweep is limited to " + MAX_CHARACTERS + " characters; use a range");
        }
        boolean inStep = text.startsWith(WITH);
        return NEXT.splitAsStream(text).map(piece -> parse(piece, inStep)).toList();
    }

    private static Variation parse(String piece, boolean inStep) {
        String text = piece.startsWith(WITH) ? piece.substring(WITH.length()) : piece;
        int equals = text.indexOf('=');
        String name = Names.normalise(equals < 0 ? text : text.substring(0, equals));
        if (equals < 0) {
            throw new BadInputException("'" + Names.brief(text) + "' has no values; write, say, code.k=20:20:100");
        }
        if (axisOf(name).isEmpty() && !NAME.matcher(name).matches()) {
            throw new BadInputException(
                    name.equals("code") || name.equals("decoder")
                            ? "only parameters are varied; for several " + name + "s, give " + name + " several times"
                            : "'" + Names.brief(name) + "' does not say whose parameter it is; write code."
                                    + Names.brief(name) + ", decoder." + Names.brief(name) + " or the like");
        }
        try {
            return new Variation(
                    name, values(Names.trim(text.substring(equals + 1))), inStep || piece.startsWith(WITH));
        } catch (BadInputException e) {
            throw e.at(Names.brief(name));
        }
    }

    private static List<String> values(String text) {
        List<String> items = NUMERIC.matcher(text).matches()
                ? Numbers.split(text.replaceAll("(?i)\\h?db", "").replaceAll("\\h?:\\h?", ":"))
                : items(text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text);
        List<String> values = new ArrayList<>();
        for (String item : items) {
            if (RANGE.matcher(item).matches()) {
                Ranges.expand(item).forEach(value -> values.add(Numbers.format(value.doubleValue())));
            } else {
                values.add(item.matches("(?s)\".*\"") ? item.substring(1, item.length() - 1) : item);
            }
            if (values.size() > Ranges.MAX_POINTS) {
                throw new BadInputException(
                        "a parameter takes at most " + Ranges.MAX_POINTS + " values; take a larger step");
            }
        }
        if (values.isEmpty()) {
            throw new BadInputException("no values are given; write a,b,c or start:step:stop");
        }
        return values;
    }

    /** Splits at the commas that are outside brackets and quotes. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                items.add(Names.trim(text.substring(start, i)));
                start = i + 1;
            }
        }
        if (quoted || depth != 0) {
            throw new BadInputException("a bracket or quote is not closed in '" + Names.brief(text) + "'");
        }
        items.add(Names.trim(text.substring(start)));
        items.removeIf(String::isEmpty);
        return items;
    }

    /** Returns the channel's axis that a name stands for, if it stands for one. */
    public static Optional<Axis> axisOf(String name) {
        return Stream.of(Axis.values()).filter(axis -> axis.key().equals(name)).findFirst();
    }

    /** Returns what a sweep adds to a curve's label, such as ", decoder.list=8". */
    public static String suffix(Map<String, String> varied) {
        return varied.entrySet().stream()
                .filter(entry -> axisOf(entry.getKey()).isEmpty())
                .map(entry -> ", " + entry.getKey() + "=" + Plan.shortened(entry.getValue()))
                .collect(Collectors.joining());
    }

    /** Returns a label without what a sweep added to it. */
    public static String plain(String label, Map<String, String> varied) {
        String suffix = suffix(varied);
        return suffix.isEmpty() ? label : label.replaceFirst(Pattern.quote(suffix) + "(?![^,\\s])", "");
    }

    /** Returns the variation as it is read. */
    @Override
    public String toString() {
        return (inStep ? WITH : "") + name + "="
                + values.stream()
                        .map(value -> value.matches("(?s)[\\w.+/-]*|\\(.*\\)") ? value : '"' + value + '"')
                        .collect(Collectors.joining(","));
    }
}
