package org.linklab.radio.tdl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;
import org.linklab.radio.Multipath;

/**
 * A power delay profile, as a file gives it. Each line is a tap: its delay, its power in dB, and "los" if it is the line
 * of sight. Headings may give the columns another order or other units.
 *
 * @param normalised whether the delays are multiples of the delay spread, and not nanoseconds
 */
record Profile(List<Tap> taps, boolean normalised) {
    static final List<String> BUILT_IN =
            List.of("tdl-a", "tdl-b", "tdl-c", "tdl-d", "tdl-e", "tdla30", "tdlb100", "tdlc300");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[;\\t]\"?-?\\d{1,20},\\d|\\d,\\d{1,20}\"?[;\\t]");
    private static final Pattern QUOTED_COMMA = Pattern.compile("\"-?\\d{1,20},\\d");
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\d\\.\\d");
    private static final int MOST_TAPS = 256;
    private static final double MOST_NANOSECONDS = 1e6;
    private static final Map<String, Double> DELAY_UNITS = Map.of(
            "delay",
            1.0,
            "delays",
            1.0,
            "delayns",
            1.0,
            "delayus",
            1e3,
            "delayµs",
            1e3,
            "delayμs",
            1e3,
            "delaysec",
            1e9);

    /** A tap, with its power as a ratio. */
    record Tap(double delay, double power, boolean direct) {}

    /** Where a file has its values, and in which units. */
    private record Columns(int delay, int power, double unit, boolean normalised, boolean decibels, boolean stated) {
        static final Columns USUAL = new Columns(0, 1, 1, false, true, false);

        static Columns of(List<String> cells) {
            List<String> names = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT)
                            .replaceAll("[(\\[_ ]s[)\\]]?$", "sec")
                            .replaceAll("\\P{L}", "")
                            .replace("normalized", "normalised")
                            .replace("path", ""))
                    .toList();
            int delay = only(names, name -> DELAY_UNITS.containsKey(name) || name.equals("normaliseddelay"));
            int power = only(names, List.of("power", "powerdb", "powerindb", "gaindb", "powerlinear")::contains);
            return new Columns(
                    delay,
                    power,
                    DELAY_UNITS.getOrDefault(names.get(delay), 1.0),
                    names.get(delay).startsWith("normalised"),
                    !names.get(power).equals("powerlinear"),
                    !names.get(power).equals("power"));
        }

        private static int only(List<String> names, Predicate<String> wanted) {
            int[] found = IntStream.range(0, names.size())
                    .filter(i -> wanted.test(names.get(i)))
                    .toArray();
            if (found.length != 1) {
                throw new BadInputException(
                        "the headings must name one of delay_ns, delay_us, delay_s and normalised_delay, and one of power_db and power_linear");
            }
            return found[0];
        }

        Tap read(List<String> cells) {
            boolean direct = cells.stream()
                    .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).startsWith("los"));
            boolean bare = cells.size() == 2
                    || (cells.size() == 3 && (direct || cells.get(2).equalsIgnoreCase("rayleigh")));
            if (cells.size() <= Math.max(delay, power) || (equals(USUAL) && !bare)) {
                throw new BadInputException(
                        "a tap is its delay in ns and its power in dB, as in 30 -1.5; other columns need headings, such as delay_ns and power_db");
            }
            double nanoseconds = unit * Numbers.real(cells.get(delay), 0, MOST_NANOSECONDS / unit);
            if (direct && nanoseconds > 0) {
                throw new BadInputException("the line of sight must have the delay 0; count the delays from it");
            }
            return new Tap(
                    nanoseconds,
                    decibels
                            ? StrictMath.pow(10, Numbers.real(cells.get(power), -300, 300) / 10)
                            : Numbers.real(cells.get(power), 0, 1e30),
                    direct);
        }
    }

    /** Returns a built-in profile, or that of a file. */
    static Profile named(String name, Arguments arguments) {
        Optional<String> own = BUILT_IN.stream()
                .filter(each -> each.replace("-", "").equalsIgnoreCase(name.replaceAll("[-_ ]", "")))
                .findFirst();
        if (own.isEmpty() && name.matches("(?i)[ct]dl[\\w-]*")) {
            throw Names.unknown("model", name, BUILT_IN);
        }
        return read(own.map(Profile::resource).orElseGet(() -> arguments.read(name)), arguments::warn);
    }

    private static TextFile resource(String name) {
        try (InputStream in = Objects.requireNonNull(Profile.class.getResourceAsStream(name + ".txt"), name)) {
            return TextFile.of(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Profile read(TextFile file, Consumer<String> warnings) {
        Columns columns = Columns.USUAL;
        boolean decimalCommas = DECIMAL_COMMA.matcher(file.text()).find();
        List<Tap> taps = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            try {
                requireOneDecimalMark(line.text(), decimalCommas);
                List<String> cells = cells(line.text());
                if (taps.isEmpty() && line.text().toLowerCase(Locale.ROOT).contains("delay")) {
                    columns = Columns.of(cells);
                } else if (taps.size() == MOST_TAPS) {
                    throw new BadInputException("a profile is limited to " + MOST_TAPS + " taps; merge the weakest");
                } else if (!cells.stream().allMatch(String::isEmpty)
                        && !line.text().matches("(?i)sep=.?")) {
                    taps.add(columns.read(cells));
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        if (taps.stream().allMatch(tap -> tap.power == 0)) {
            throw new BadInputException(
                    file.name() + " has no tap; write a line for each, with its delay in ns and its power in dB");
        }
        if (!columns.stated && taps.size() > 1 && taps.stream().allMatch(tap -> tap.power > 1 && tap.power < 1.26)) {
            warnings.accept(
                    "the powers in " + file.name()
                            + " were read as dB, but all lie from 0 to 1; if they are ratios, add the headings delay_ns power_linear");
        }
        double longest = taps.stream().mapToDouble(Tap::delay).max().orElseThrow();
        if (!columns.normalised && longest > 0 && longest < 10) {
            warnings.accept("the delays in " + file.name()
                    + " are all below 10 ns; for another unit, head them delay_us, delay_s or normalised_delay");
        }
        return new Profile(taps, columns.normalised);
    }

    private static void requireOneDecimalMark(String line, boolean decimalCommas) {
        if ((decimalCommas ? DECIMAL_POINT : QUOTED_COMMA).matcher(line).find()) {
            throw new BadInputException(
                    "a number here may have a mark between its thousands; write it without one, as in 1200.5");
        }
    }

    /** With a semicolon or a tab between the cells, a comma is a decimal mark. */
    private static List<String> cells(String line) {
        String text = line.replace("\"", "").replaceFirst("[;,\\s]+$", "");
        String[] cells = text.contains(";") || text.contains("\t")
                ? text.replace(',', '.').split("[;\t]", -1)
                : text.contains(",") ? text.split(",", -1) : text.split("[\\s\\h]+(?![(\\[])", -1);
        return Arrays.stream(cells).map(Names::trim).toList();
    }

    /** Returns the statistics, with the powers scaled to sum 1. */
    Multipath at(double spread, double doppler) {
        double total = taps.stream().map(Tap::power).reduce(0.0, Double::sum);
        return new Multipath(
                taps.stream()
                        .filter(tap -> !tap.direct)
                        .map(tap -> new Multipath.Path(tap.delay * (normalised ? spread : 1), tap.power / total))
                        .toList(),
                doppler,
                taps.stream().filter(Tap::direct).map(Tap::power).reduce(0.0, Double::sum) / total);
    }
}
