package org.linklab.report.foreign;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** Reads the numbers in a sheet's cells. */
final class Cells {
    private static final Pattern MISSING = Pattern.compile("(?i)|-|nan|na|n/a|#n/a|null");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,. '\u00a0\u202f]\\d{3})+");
    /** A unit, and not part of a name such as "10% punctured". */
    private static final Pattern PERCENT = Pattern.compile("(?i)(?<!\\d|\\d )%|percent");
    /** A digitised point at the top of a plot may overshoot a little. */
    private static final double HIGHEST_BLER = 1.05;

    private Cells() {}

    static boolean missing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static ForeignCurve.Point counted(double x, long frames, long errors) {
        if (frames == 0 || errors > frames) {
            throw new BadInputException(errors + " errors in " + frames + " frames is impossible; check the columns");
        }
        return new ForeignCurve.Point(x, (double) errors / frames, frames, errors);
    }

    static long count(String cell) {
        return Numbers.whole(
                GROUPED.matcher(Names.brief(cell)).matches() ? cell.replaceAll("\\D", "") : plain(cell),
                0,
                Long.MAX_VALUE);
    }

    static double operatingPoint(String cell, String heading, Axis axis) {
        return axis.decibels()
                ? Numbers.real(plain(cell), -100, 100)
                : Numbers.real(fraction(cell, heading).toString(), 0, 1);
    }

    static double rate(String cell, String heading) {
        double rate = fraction(cell, heading).doubleValue();
        if (rate < 0 || rate > HIGHEST_BLER) {
            throw new BadInputException(Names.brief(cell) + " is no block error rate; give values from 0 to 1, and not"
                    + " their logarithms, in a column headed bler");
        }
        return Math.min(1, rate);
    }

    /** No operating point or error rate reaches 1000, so a comma inside its cell can only be a decimal comma. */
    static String plain(String cell) {
        return cell.replace(',', '.').replaceFirst("^'", "").replaceFirst("\\h?%$", "");
    }

    static boolean isNumber(String cell) {
        try {
            return Double.isFinite(Numbers.decimal(plain(cell)).doubleValue());
        } catch (BadInputException e) {
            return false;
        }
    }

    static double number(String cell) {
        return Numbers.decimal(plain(cell)).doubleValue();
    }

    static boolean isFraction(String cell) {
        return isNumber(cell) && number(cell) != Math.rint(number(cell));
    }

    private static BigDecimal fraction(String cell, String heading) {
        boolean percent = cell.endsWith("%") || PERCENT.matcher(heading).find();
        return Numbers.decimal(plain(cell)).movePointLeft(percent ? 2 : 0);
    }

    /** Holds counts against the rate stated beside them. With no errors, people state an upper limit. */
    static void requireAgreement(ForeignCurve.Point counted, String cell, String heading) {
        BigDecimal stated = fraction(cell, heading);
        double slack = stated.ulp().doubleValue() + 0.02 * counted.bler();
        if (counted.errors() > 0 && Math.abs(stated.doubleValue() - counted.bler()) > slack) {
            throw new BadInputException(counted.errors() + " errors in " + counted.frames() + " frames is not the rate "
                    + Names.brief(cell) + "; if they are bit errors, head their column bit_errors");
        }
    }
}
