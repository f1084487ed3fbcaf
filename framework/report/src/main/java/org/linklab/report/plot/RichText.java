package org.linklab.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the subscripts and the mathematics in a label. All else is text, and stays text. */
final class RichText {
    /** A piece of a line, on the baseline (level 0), below it (-1) or above it (1). */
    record Run(String words, int level) {}

    /** The only commands that reach TeX, so a label can make it do nothing but print. */
    private static final Map<String, String> SYMBOLS =
            pairs("alpha \u03b1 beta \u03b2 gamma \u03b3 delta \u03b4 epsilon \u03b5"
                    + " eta \u03b7 theta \u03b8 kappa \u03ba lambda \u03bb mu \u03bc nu \u03bd pi \u03c0 rho \u03c1 sigma \u03c3 tau \u03c4"
                    + " phi \u03c6 omega \u03c9 Gamma \u0393 Delta \u0394 Sigma \u03a3 Omega \u03a9 le \u2264 leq \u2264 ge \u2265 geq \u2265"
                    + " ne \u2260 approx \u2248 times \u00d7 cdot \u00b7 pm \u00b1 infty \u221e to \u2192 ell \u2113"
                    + " min min max max log log ln ln");

    private static final Pattern RATIO = Pattern.compile("\\bE([bs])/N0\\b");
    private static final Pattern MATH = Pattern.compile("\\$([^$]++)\\$");
    private static final Pattern FONT = Pattern.compile("\\\\(?:mathrm|mathit|mathbf|mathcal|textrm)\\{([\\w -]*+)}");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++) ?");
    private static final Pattern SCRIPT = Pattern.compile("([_^])(?:\\{([^{}_^]*+)}|([^{}_^ ]))");
    private static final Pattern DOUBLE_SCRIPT = Pattern.compile("([_^])(?:\\{[^{}]*+}|.) *+\\1");

    private RichText() {}

    private static Map<String, String> pairs(String text) {
        String[] words = text.split(" ", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }

    /** Gives a line's text and its formulas, in their order, to two takers. */
    private static void split(
            String line, boolean math, boolean ratios, Consumer<String> text, Consumer<String> formula) {
        Matcher found = math ? MATH.matcher(line) : RATIO.matcher(ratios ? line : "");
        int end = 0;
        while (found.find()) {
            if (!math || plain(found.group(1)).isPresent()) {
                if (math) {
                    split(line.substring(end, found.start()), false, ratios, text, formula);
                } else {
                    text.accept(line.substring(end, found.start()));
                }
                formula.accept(math ? found.group(1) : "E_" + found.group(1) + "/N_0");
                end = found.end();
            }
        }
        if (math) {
            split(line.substring(end), false, ratios, text, formula);
        } else {
            text.accept(line.substring(end));
        }
    }

    /** Returns a formula with characters in place of its commands, or nothing if it is more than is understood here. */
    private static Optional<String> plain(String formula) {
        String plain = COMMAND.matcher(
                        FONT.matcher(formula).replaceAll(font -> font.group(1).replace('_', '#')))
                .replaceAll(command -> SYMBOLS.getOrDefault(command.group(1), "#"));
        boolean simple = formula.chars().allMatch(c -> c < 127)
                && !DOUBLE_SCRIPT.matcher(plain).find()
                && SCRIPT.matcher(plain).replaceAll("$2$3").chars().noneMatch(c -> "\\{}_^#%&~".indexOf(c) >= 0);
        return Optional.of(plain).filter(any -> simple);
    }

    static List<Run> runs(String line, Style style) {
        List<Run> runs = new ArrayList<>();
        split(line, style.math(), style.print(), text -> runs.add(new Run(text, 0)), formula -> {
            String plain = plain(formula).orElseThrow().replace('-', '\u2212');
            Matcher script = SCRIPT.matcher(plain);
            int end = 0;
            for (; script.find(); end = script.end()) {
                runs.add(new Run(plain.substring(end, script.start()), 0));
                runs.add(new Run(
                        Objects.requireNonNullElse(script.group(2), script.group(3)),
                        script.group(1).equals("^") ? 1 : -1));
            }
            runs.add(new Run(plain.substring(end), 0));
        });
        runs.removeIf(run -> run.words.isEmpty());
        return runs;
    }

    /** Returns a label as pdfLaTeX takes it. */
    static String tex(String label, Style style) {
        StringBuilder tex = new StringBuilder();
        split(
                Typeface.oneLine(label),
                style.math(),
                true,
                text -> tex.append(TexCharacters.escaped(text)),
                formula -> tex.append('$').append(formula).append('$'));
        return tex.toString();
    }

    /** Returns the command of a symbol of mathematics. */
    static Optional<String> command(String symbol) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(symbol))
                .findFirst()
                .map(entry -> "\\" + entry.getKey());
    }
}
