package org.linklab.api.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;

/** Reads and writes numbers, in the same way in every locale. */
public final class Numbers {
    private static final int MAX_CHARACTERS = 400;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,4})?");
    private static final Pattern HEX = Pattern.compile("0x[0-9a-f]{1,16}");
    private static final Pattern GROUP_MARK = Pattern.compile("(?<=\\d)_(?=\\d)");
    private static final Pattern COMMA = Pattern.compile(".*\\d,\\d.*");
    private static final Pattern WRAPPER = Pattern.compile("(?i)(?:np\\.|numpy\\.)?(?:array|float\\d\\d|int\\d\\d)\\(");
    private static final Pattern DTYPE = Pattern.compile("(?i)dtype ?= ?[\\w.]+");

    private static final Pattern ACCOUNTING = Pattern.compile("(?<!\\w)\\([\\d.]+\\)");

    private Numbers() {}

    /** Reads a finite number, exactly. It may be written 1e6, 1_000_000, 0x4601, 2 dB or with a typographic minus. */
    public static BigDecimal decimal(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new BadInputException("'" + Names.brief(text) + "' is too long for a number");
        }
        String plain = Names.normalise(text);
        if (HEX.matcher(plain).matches()) {
            return new BigDecimal(new BigInteger(plain.substring(2), 16));
        }
        if (plain.endsWith("db")) {
            plain = Names.trim(plain.substring(0, plain.length() - 2));
        }
        if (plain.indexOf('_') >= 0) {
            plain = GROUP_MARK.matcher(plain).replaceAll("");
        }
        if (DECIMAL.matcher(plain).matches()) {
            return new BigDecimal(plain);
        }
        String fix = COMMA.matcher(plain).matches()
                ? "a comma could be a decimal comma or a thousands mark, so write 1.5 or 1500"
                : "write a finite one, such as 2, -0.5 or 1e6";
        throw new BadInputException("'" + Names.brief(text) + "' is not a number; " + fix);
    }

    /** Reads a number from {@code min} to {@code max}, inclusive. */
    public static double real(String text, double min, double max) {
        double value = decimal(text).doubleValue();
        if (value < min || value > max) {
            throw outOfRange(text, format(min), format(max));
        }
        return value;
    }

    /** Reads a whole number from {@code min} to {@code max}, inclusive. */
    public static long whole(String text, long min, long max) {
        BigDecimal value = decimal(text);
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw outOfRange(text, Long.toString(min), Long.toString(max));
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(Names.brief(text) + " has a fraction; give a whole number");
        }
        return value.longValue();
    }

    private static BadInputException outOfRange(String text, String min, String max) {
        return new BadInputException(Names.brief(text) + " is out of range; give a value from " + min + " to " + max);
    }

    /**
     * Splits a line into the values that stand between blanks, tabs, commas or semicolons. MATLAB and NumPy brackets
     * are dropped. A line such as "1,5; 2,5" is refused, because its commas may be decimal commas.
     */
    public static List<String> split(String line) {
        refuseSpreadsheetMarks(line);
        String text = line.indexOf('(') < 0
                ? line
                : WRAPPER.matcher(DTYPE.matcher(line).replaceAll("")).replaceAll("(");
        List<String> values = new ArrayList<>();
        boolean tightComma = false;
        boolean otherSeparator = false;
        int start = -1;
        int end = -1;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (!Names.isBlank(c) && ",;[](){}\"'".indexOf(c) < 0) {
                start = start < 0 ? i : start;
            } else if (start >= 0) {
                if (end >= 0) {
                    String gap = text.substring(end, start);
                    tightComma |= gap.equals(",");
                    otherSeparator |= gap.indexOf(',') < 0 || gap.indexOf('"') >= 0;
                }
                values.add(text.substring(start, i));
                start = -1;
                end = i;
            }
        }
        if (tightComma && otherSeparator) {
            throw new BadInputException("'" + Names.brief(line) + "' seems to have decimal commas; write decimals with"
                    + " a point, and use one kind of separator between values");
        }
        return values;
    }

    private static void refuseSpreadsheetMarks(String line) {
        if (line.indexOf('#') >= 0 && TextFile.CELL_ERROR.matcher(line).find()) {
            throw new BadInputException("a cell holds a spreadsheet's error and not a number; mend it, and save again");
        }
        if (line.indexOf('(') >= 0 && ACCOUNTING.matcher(line).find()) {
            throw new BadInputException(
                    "a number in round brackets may be a negative one; write it with a minus, or bare");
        }
    }

    /** Writes a number to 12 significant digits, with no needless zeros: 2, 0.5, 1e-7. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros();
        return Math.abs(value) < 1e15 && rounded.scale() <= 0
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
