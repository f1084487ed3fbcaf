package org.linklab.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.ProgramFailure;

/** One component, as its program describes it in lines such as {@code parameter|list|integer|1 64|8|The list size}. */
final class Declaration {
    private static final List<String> KINDS = List.of("code", "decoder", "modulator", "channel", "stage", "estimator");
    private static final Map<String, List<String>> WORDS = Map.of(
            "needs",
            List.of("bits", "generator", "checks", "samples"),
            "axes",
            Arrays.stream(Axis.values()).map(Axis::key).toList(),
            "takes",
            List.of("bits", "real", "complex"),
            "fades",
            List.of("on", "off"),
            "lossless",
            List.of("on", "off"));

    final String kind;
    final String name;
    final String summary;
    final List<Parameter<?>> parameters = new ArrayList<>();

    /** The parameters that name a decoder. */
    final Set<String> decoders = new HashSet<>();

    private final Set<String> files = new HashSet<>();
    private final Map<String, List<String>> traits = new HashMap<>();

    private Declaration(String kind, String name, String summary) {
        this.kind = kind;
        this.name = name;
        this.summary = summary;
    }

    static List<Declaration> parse(String text) {
        List<Declaration> all = new ArrayList<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            try {
                String head = line.split("\\|", -1)[0].strip();
                if (KINDS.contains(head)) {
                    List<String> cells = cells(line, 3);
                    all.add(new Declaration(head, cells.get(1), cells.get(2)));
                } else if (all.isEmpty()) {
                    throw Names.unknown("kind", head, KINDS);
                } else {
                    all.get(all.size() - 1).add(head, line);
                }
            } catch (BadInputException e) {
                throw new ProgramFailure("it declares '" + Names.brief(line) + "': " + e.getMessage());
            }
        }
        if (all.isEmpty()) {
            throw new ProgramFailure("it declares no code, decoder, modulator, channel, stage or estimator");
        }
        return all;
    }

    private static List<String> cells(String line, int count) {
        List<String> cells =
                Arrays.stream(line.split("\\|", count)).map(String::strip).toList();
        if (cells.size() < count) {
            throw new BadInputException("such a line has " + count + " parts, with | between them");
        }
        return cells;
    }

    private static List<String> words(String cell) {
        return List.of(cell.split("\\s+", -1));
    }

    private void add(String head, String line) {
        if (head.equals("parameter")) {
            List<String> cells = cells(line, 6);
            parameters.add(parameter(cells.get(1), cells.get(2), words(cells.get(3)), cells.get(4), cells.get(5)));
            return;
        }
        List<String> valid = WORDS.get(head);
        if (valid == null) {
            throw Names.unknown("line", head, new TreeSet<>(WORDS.keySet()));
        }
        traits.put(
                head,
                words(cells(line, 2).get(1)).stream()
                        .map(word -> Names.choose("word", word, valid))
                        .toList());
    }

    private Parameter<?> parameter(String key, String type, List<String> range, String fallback, String help) {
        if ((type.equals("integer") || type.equals("number")) && range.size() != 2) {
            throw new BadInputException("the range of a number is its least and its greatest value");
        }
        if (type.equals("decoder")) {
            if (!kind.equals("decoder")) {
                throw new BadInputException("only a decoder can have another decoder as a parameter");
            }
            decoders.add(key);
        }
        if (type.equals("file")) {
            files.add(key);
        }
        return switch (Names.choose(
                "type", type, List.of("integer", "number", "switch", "choice", "text", "file", "decoder"))) {
            case "decoder" -> with(Parameter.component(key, help, DecoderFactory.class), fallback, Spec::parse);
            case "integer" ->
                with(
                        Parameter.integer(key, help, whole(range.get(0)), whole(range.get(1))),
                        fallback,
                        Declaration::whole);
            case "number" ->
                with(Parameter.number(key, help, real(range.get(0)), real(range.get(1))), fallback, Declaration::real);
            case "switch" -> with(Parameter.onOff(key, help), fallback, Names::onOff);
            case "choice" -> with(Parameter.choice(key, help, range.toArray(String[]::new)), fallback, text -> text);
            default -> with(Parameter.text(key, help), fallback, text -> text);
        };
    }

    private static int whole(String text) {
        return (int) Numbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private static double real(String text) {
        return Numbers.real(text, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    private static <T> Parameter<T> with(Parameter<T> parameter, String fallback, Function<String, T> parser) {
        if (fallback.isEmpty()) {
            return parameter;
        }
        return fallback.equals("?") ? parameter.optional() : parameter.withDefault(parser.apply(fallback));
    }

    /** Returns the words of a line such as {@code axes|ebn0 esn0}. */
    List<String> trait(String head, String... fallback) {
        return traits.getOrDefault(head, List.of(fallback));
    }

    /** Returns the request that makes this component. A file is given as a copy of the content that results record. */
    Message create(Arguments arguments) {
        StringBuilder lines = new StringBuilder();
        arguments.resolved().values().forEach((key, value) -> {
            if (value.lines().count() > 1) {
                throw new BadInputException(key + " has a line break in it; write it on one line");
            }
            lines.append(key)
                    .append('=')
                    .append(files.contains(key) ? arguments.copyOf(value).toAbsolutePath() : value)
                    .append('\n');
        });
        return Message.to("create").with("kind", kind).with("name", name).with("arguments", lines.toString());
    }
}
