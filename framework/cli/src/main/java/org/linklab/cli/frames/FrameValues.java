package org.linklab.cli.frames;

import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** What the values in a file of frames are, and how each is read. */
enum FrameValues {
    BITS("message bits"),
    HARD_DECISIONS("bits"),
    LLRS("LLRs"),
    SAMPLES("samples");

    private static final int PLAIN_CHARACTERS = 40;

    private final String words;

    FrameValues(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    boolean areBits() {
        return this == BITS || this == HARD_DECISIONS;
    }

    /** Returns the values of a piece of a line. */
    float[] parse(String text) {
        List<String> tokens = Numbers.split(text);
        if (areBits()) {
            return bits(tokens);
        }
        float[] values = new float[tokens.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = real(tokens.get(i));
            if (this == SAMPLES && Float.isInfinite(values[i])) {
                throw new BadInputException("value " + (i + 1) + " is infinite, but this code takes samples, not LLRs");
            }
        }
        return values;
    }

    private static float[] bits(List<String> tokens) {
        StringBuilder digits = new StringBuilder();
        for (String token : tokens) {
            digits.append(only(token, "01") ? token : bit(token));
        }
        float[] values = new float[digits.length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = digits.charAt(i) - '0';
        }
        return values;
    }

    /** NumPy writes a bit as 1., 1.000000e+00 or True. */
    private static String bit(String token) {
        String word = Names.normalise(token);
        if (word.equals("true") || word.equals("false")) {
            return word.equals("true") ? "1" : "0";
        }
        if (word.matches("[01]\\.0*(e[+-]?0+)?|[01]e[+-]?0+")) {
            return word.substring(0, 1);
        }
        throw new BadInputException("'" + Names.brief(token) + "' is not made of bits; write each as 0 or 1");
    }

    private static float real(String token) {
        // Most values are plain, and the general reader is ten times slower.
        if (token.length() <= PLAIN_CHARACTERS && only(token, "0123456789.-+eE")) {
            try {
                return Float.parseFloat(token) + 0f;
            } catch (NumberFormatException e) {
                return anyReal(token);
            }
        }
        return anyReal(token);
    }

    static float anyReal(String token) {
        String word = Names.normalise(token);
        String size = word.replaceFirst("^[+-]?(np\\.)?", "");
        if (size.equals("nan")) {
            throw new BadInputException("a value is NaN; use 0 for a position of which nothing is known");
        }
        if (size.equals("inf") || size.equals("infinity") || size.equals("\u221E")) {
            return word.startsWith("-") ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
        }
        return Float.parseFloat(Numbers.decimal(token).toString()) + 0f;
    }

    private static boolean only(String token, String allowed) {
        for (int i = 0; i < token.length(); i++) {
            if (allowed.indexOf(token.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
