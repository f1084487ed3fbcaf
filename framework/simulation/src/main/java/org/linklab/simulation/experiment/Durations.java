package org.linklab.simulation.experiment;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/** Reads and writes lengths of time. */
public final class Durations {
    private static final Pattern DURATION = Pattern.compile("(?i)(.{0,40}?) ?(ms|s|sec|m|min|h|d)?");
    private static final Map<String, Double> SECONDS =
            Map.of("ms", 1e-3, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86400.0);

    private Durations() {}

    /** Reads a time such as 90, 90s, 5m or 2h, and returns it in seconds. */
    public static double parse(String text) {
        Matcher matcher = DURATION.matcher(Names.trim(text));
        String unit =
                matcher.matches() && matcher.group(2) != null ? matcher.group(2).toLowerCase(Locale.ROOT) : "s";
        try {
            return Numbers.real(matcher.matches() ? matcher.group(1) : text, 1e-3, 1e8)
                    * SECONDS.getOrDefault(unit, 1.0);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "'" + Names.brief(text) + "' is not a time; write a positive one, such as 90, 1.5m or 2h", e);
        }
    }

    /** Writes a time roughly, such as "40 s" or "2 h 05 min". */
    public static String format(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) {
            return whole + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 100
                ? minutes + " min"
                : String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60);
    }
}
