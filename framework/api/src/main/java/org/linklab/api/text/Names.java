package org.linklab.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/** Matches names without regard to letter case, and suggests the nearest one. */
public final class Names {
    private static final int SHOWN_CHARACTERS = 80;

    private Names() {}

    /** Removes white space from both ends, no-break spaces included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** Returns a name trimmed, in lower case, and with plain hyphens. */
    public static String normalise(String name) {
        return plainHyphens(trim(name)).toLowerCase(Locale.ROOT);
    }

    static String plainHyphens(String text) {
        return text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2010', '-')
                .replace('\u2011', '-');
    }

    /** Shortens a user's text to a length that fits in a one-line message. */
    public static String brief(String text) {
        String head = text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "...";
        return head.replaceAll("\\p{Cntrl}", " ");
    }

    /** Returns the valid name that a text stands for, or throws {@link #unknown}. */
    public static String choose(String what, String text, Collection<String> valid) {
        String name = normalise(text);
        if (!valid.contains(name)) {
            throw unknown(what, text, valid);
        }
        return name;
    }

    /** Reads on or off; true, false, yes and no will do too. */
    public static boolean onOff(String text) {
        return switch (normalise(text)) {
            case "on", "true", "yes", "1" -> true;
            case "off", "false", "no", "0" -> false;
            default -> throw unknown("value", text, List.of("on", "off"));
        };
    }

    /** Makes the error for a name that is not valid. It gives the nearest valid name, and all of them. */
    public static BadInputException unknown(String what, String name, Collection<String> valid) {
        String typed = normalise(brief(name));
        String hint = valid.stream()
                .min(Comparator.comparingInt(other -> distance(typed, other)))
                .filter(other -> distance(typed, other) <= Math.max(2, other.length() / 2))
                .map(other -> "did you mean '" + other + "'? The choices are ")
                .orElse("the choices are ");
        String choices = valid.isEmpty() ? "none is installed" : hint + String.join(", ", valid);
        return new BadInputException("unknown " + what + " '" + brief(name) + "'; " + choices);
    }

    /** The Levenshtein distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
