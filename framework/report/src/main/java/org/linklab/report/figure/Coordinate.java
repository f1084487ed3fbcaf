package org.linklab.report.figure;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.results.Series;

/** What a figure can take as its x, or split into panels: a varied parameter, any other one, or a size. */
public record Coordinate(String name) {
    /** Returns the names that tell some of the series apart. */
    public static List<String> choices(List<Series> all) {
        Stream<String> sizes = Stream.of("n", "k", "rate", "code", "decoder", "modulator", "channel")
                .filter(name ->
                        all.stream().map(new Coordinate(name)::of).distinct().count() > 1);
        return Stream.concat(all.stream().flatMap(series -> series.varied().keySet().stream()), sizes)
                .filter(name -> Variation.axisOf(name).isEmpty())
                .distinct()
                .toList();
    }

    /** Returns a coordinate that some of the series have, or throws {@link BadInputException}. */
    static Coordinate among(String name, List<Series> all) {
        Coordinate coordinate = new Coordinate(name);
        if (!all.isEmpty()
                && all.stream().allMatch(series -> coordinate.of(series).isEmpty())) {
            throw Names.unknown(
                    "parameter",
                    name,
                    Stream.concat(choices(all).stream(), Stream.of("n", "k", "rate"))
                            .distinct()
                            .toList());
        }
        return coordinate;
    }

    /** Returns a series' value; empty if it has none. */
    String of(Series series) {
        ChainDescription chain = series.chain();
        String[] path = name.split("\\.", 2);
        Function<ChainSpec, String> part = spec -> switch (path[0]) {
            case "code" -> spec.code();
            case "decoder" -> spec.decoder();
            case "modulator" -> spec.modulator();
            case "channel" -> spec.channel();
            case "harq" -> spec.harq();
            default -> "";
        };
        return switch (name) {
            case "n" -> Integer.toString(chain.n());
            case "k" -> Integer.toString(chain.k());
            case "rate" -> Numbers.format(Math.round(1e4 * chain.k() / chain.n()) / 1e4);
            default -> {
                if (series.varied().containsKey(name) && path.length > 1) {
                    yield series.varied().getOrDefault(name, "");
                }
                yield part.apply(chain.shown()).isEmpty()
                        ? ""
                        : path.length == 1
                                ? Spec.parse(part.apply(chain.shown())).name()
                                : Spec.parse(part.apply(chain.resolved()))
                                        .values()
                                        .getOrDefault(path[1], "");
            }
        };
    }

    /** Returns the parameter's own name, without its part. */
    String key() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the title of an axis. */
    String title() {
        return switch (name) {
            case "k", "code.k" -> "Message bits K";
            case "n", "code.n" -> "Block length N";
            case "rate" -> "Rate K/N";
            case "decoder.list" -> "List size";
            default -> name;
        };
    }

    /** Returns a value with its name, for the title of a panel. */
    String stated(String value) {
        String shown = key().matches("[nk]") ? key().toUpperCase(Locale.ROOT) : key();
        return value.isEmpty()
                ? "no " + key()
                : name.matches("code|decoder|modulator|channel") ? value : shown + " = " + value;
    }

    /** Returns a label without the words that state a value, such as "K=64" or "list 8". */
    String struckFrom(String label, String value) {
        String words = "(?i)(?<![\\w.-])" + Pattern.quote(key()) + " ?[= ] ?" + Pattern.quote(value) + "(?![\\w.+/-])";
        String shorter = label.replaceFirst(words + ",(?! )", "")
                .replaceFirst("[:,]? ?" + words, "")
                .replaceFirst("^[, ]+", "");
        return value.isEmpty() || shorter.isBlank() ? label : shorter;
    }

    /** Returns the number that a value stands for, or NaN. */
    static double number(String value) {
        return value.matches("[-+]?(\\d{1,18}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? Double.parseDouble(value)
                : Double.NaN;
    }
}
