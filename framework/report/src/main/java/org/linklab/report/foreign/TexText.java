package org.linklab.report.foreign;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a label in TeX into the text that it prints. */
final class TexText {
    private static final Pattern UNPRINTED = Pattern.compile(
            "\\\\(?:(?:text)?color|[hv]space\\*?|label|scalebox|raisebox|[hv]?phantom|fontsize\\{[^{}]*+})\\h*+(?:\\[[^]]*+])?\\{[^{}]*+}"
                    + "|\\\\(?:shortstack|makecell)(?:\\[\\w])?");
    private static final Pattern FRACTION =
            Pattern.compile("\\\\(?:[dts]|nice)?frac\\{((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*+})*+})*+)}");
    private static final Pattern CITATION = Pattern.compile("\\\\cite\\w?(?:\\[[^]]*+])?\\{([^{}]*+)}");
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\(['`^\"~])\\{?(\\p{Alpha})}?|\\\\(\\p{Alpha}++)(\\h*+\\{)?|\\\\(.)|---?|[${}~]");
    private static final Pattern FONT = Pattern.compile(
            "tiny|(script|footnote|normal)size|small|(?i:large|huge)|selectfont"
                    + "|rm|bf|it|sf|tt|sc|em|\\w\\w(series|shape|family)|left|right|[bB]igg?[lr]?|(display|text|script)style");
    private static final Map<String, String> ACCENTS =
            Map.of("'", "\u0301", "`", "\u0300", "^", "\u0302", "\"", "\u0308", "~", "\u0303");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("textbackslash", "\\"),
            Map.entry("textasciitilde", "~"),
            Map.entry("textasciicircum", "^"),
            Map.entry("textless", "<"),
            Map.entry("textgreater", ">"),
            Map.entry("textbar", "|"),
            Map.entry("dots", "\u2026"),
            Map.entry("times", "\u00d7"),
            Map.entry("cdot", "\u00b7"),
            Map.entry("infty", "\u221e"),
            Map.entry("ell", "\u2113"),
            Map.entry("le", "\u2264"),
            Map.entry("leq", "\u2264"),
            Map.entry("varepsilon", "epsilon"),
            Map.entry("quad", " "),
            Map.entry("decibel", "dB"),
            Map.entry("percent", "%"));

    private TexText() {}

    static String plain(String tex) {
        String text = UNPRINTED.matcher(tex).replaceAll("");
        text = CITATION.matcher(FRACTION.matcher(text).replaceAll("$1/")).replaceAll("[$1]");
        text = TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(printed(token)));
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\s++", " ")
                .strip();
    }

    /** A command with an argument prints that, as \mathrm does. Any other prints its name, such as EbNo or alpha. */
    private static String printed(MatchResult token) {
        if (token.group(1) != null) {
            return token.group(2) + ACCENTS.get(token.group(1));
        }
        String command = token.group(3);
        if (command != null) {
            boolean silent = FONT.matcher(command).matches()
                    || (token.group(4) != null && !(command.length() > 1 && Heading.of(command) != Heading.OTHER));
            return SIGNS.getOrDefault(command, silent ? "" : command);
        }
        if (token.group(5) != null) {
            return "!/()[]".contains(token.group(5)) ? "" : "\\,;: \n".contains(token.group(5)) ? " " : token.group(5);
        }
        return switch (token.group()) {
            case "--" -> "\u2013";
            case "---" -> "\u2014";
            case "~" -> " ";
            default -> "";
        };
    }
}
