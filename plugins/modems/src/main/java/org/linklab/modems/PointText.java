package org.linklab.modems;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** Splits lines into rows of real and complex values, as people, MATLAB, Python and Julia write them. */
final class PointText {
    /** Joins the two parts of a complex value, so that it stays one word. */
    private static final String JOINT = "@";

    private static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d++)?+";
    private static final String REAL = "([+-]?" + UNSIGNED + ")";
    /** 2j, 2*1i, j2, j*2 or j. The size is in one of the two groups, or in neither. */
    private static final String IMAGINARY = "(?:1?[ij] ?\\* ?(" + UNSIGNED + ")|[ij](" + UNSIGNED + ")|(" + UNSIGNED
            + ")?+(?: ?\\* ?1?)?(?:im|[ij]))(?![\\w.])";

    private static final Pattern SUM = Pattern.compile("(?<![\\w.])" + REAL + " *+([+-]) *+" + IMAGINARY);
    /** In MATLAB's [1 -1i], a sign with a blank only before it starts a new value. */
    private static final Pattern TIGHT_SUM =
            Pattern.compile("(?<![\\w.])" + REAL + "(?! ++[+-]\\S) *+([+-]) *+" + IMAGINARY);

    private static final Pattern ALONE = Pattern.compile("(?<![\\w.@])()([+-]?)" + IMAGINARY);
    private static final Pattern CALL = Pattern.compile("complex\\( *+" + REAL + " *+, *+" + REAL + " *+\\)");
    /** A name, a type, and a common factor, which the scaling to power 1 would remove. */
    private static final Pattern FRAME = Pattern.compile("(np\\.|numpy\\.|torch\\.)?(array|tensor|complex\\d*+)(?=\\()"
            + "|dtype ?= ?[\\w.]++|(?<=[])]) ?\\.?/ ?(np\\.|math\\.)?sqrt\\(\\d++\\)|\\.{3}$");

    private static final Pattern NAME = Pattern.compile("^(?!dtype)[a-z]\\w{0,40} ?= ?");
    private static final Pattern NEXT_ROW = Pattern.compile("(?<=[])}])[ ,]*+(?=[\\[({])|,(?= *+['\"]?\\d++['\"]? ?:)");

    private final Pattern sum;

    /** Takes all the lines of a file. NumPy pads a sum, as in "1. +1.j", but never writes an imaginary part alone. */
    PointText(List<String> lines) {
        sum = lines.stream()
                        .map(line -> SUM.matcher(Names.normalise(line)).replaceAll(" "))
                        .anyMatch(rest -> ALONE.matcher(rest).find())
                ? TIGHT_SUM
                : SUM;
    }

    static boolean isNamed(String line) {
        return NAME.matcher(Names.normalise(line)).find();
    }

    /** Returns whether a line is words, and not values. */
    static boolean isWords(String line) {
        String text = bare(Names.normalise(line)).replaceFirst("^[\\h,;\"]++", "");
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && !text.startsWith("np.")
                && !text.matches("j|[ij]\\*?[\\d.].*");
    }

    private static String bare(String line) {
        return FRAME.matcher(NAME.matcher(line).replaceFirst("")).replaceAll("");
    }

    List<List<String>> rows(String line) {
        String text = bare(CALL.matcher(Names.normalise(line)).replaceAll("$1" + JOINT + "$2"));
        text = ALONE.matcher(sum.matcher(text).replaceAll(PointText::joined)).replaceAll(PointText::joined);
        // Without brackets, a semicolon separates the cells of a spreadsheet.
        String rows = NEXT_ROW.matcher(text.contains("[") || text.contains("]") ? text.replace(';', '\n') : text)
                .replaceAll("\n");
        return rows.lines()
                .map(row -> row.replaceFirst("^([ {'\"]*+\\d++['\"]?) ?: ?", "$1, "))
                .map(row -> Numbers.split(row.contains(JOINT) ? row.replaceAll("[,;()]", " ") : row))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static String joined(MatchResult parts) {
        String size = Stream.of(parts.group(3), parts.group(4), parts.group(5), "1")
                .filter(group -> group != null)
                .findFirst()
                .orElseThrow();
        return (parts.group(1).isEmpty() ? "0" : parts.group(1)) + JOINT + parts.group(2) + size;
    }

    static boolean isComplex(String value) {
        return value.contains(JOINT);
    }

    /** Returns the two parts of a complex value, or else the one real number. */
    static DoubleStream parts(String value) {
        try {
            return DoubleStream.of(Stream.of(value.split(JOINT, 2))
                    .mapToDouble(part -> Numbers.real(part, -1e30, 1e30))
                    .toArray());
        } catch (BadInputException e) {
            throw value.contains("*") || value.contains("sqrt") || value.contains("exp")
                    ? new BadInputException("a formula is not worked out; give each point as numbers", e)
                    : e;
        }
    }
}
