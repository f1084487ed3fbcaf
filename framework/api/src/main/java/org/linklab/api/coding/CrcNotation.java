package org.linklab.api.coding;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** The ways in which people write a CRC's polynomial. Here a polynomial is a number with a bit for every term. */
final class CrcNotation {
    /** All but none and crc3 are from 3GPP TS 38.212, section 5.1. */
    private static final Map<String, Long> SHOWN = Map.of(
            "none", 1L,
            "crc3", 0xBL,
            "crc6", 0x61L,
            "crc11", 0xE21L,
            "crc16", 0x11021L,
            "crc24a", 0x1864CFBL,
            "crc24b", 0x1800063L,
            "crc24c", 0x1B2B117L);

    /** Names that differ from one field to another, so that a description gives the polynomial instead. */
    private static final Map<String, Long> OTHERS = Map.ofEntries(
            Map.entry("crc4", 0x13L),
            Map.entry("crc5-usb", 0x25L),
            Map.entry("crc5-itu", 0x35L),
            Map.entry("crc6-itu", 0x43L),
            Map.entry("crc7", 0x89L),
            Map.entry("crc8", 0x107L),
            Map.entry("crc8-ccitt", 0x107L),
            Map.entry("crc8-autosar", 0x12FL),
            Map.entry("crc8-dvb-s2", 0x1D5L),
            Map.entry("crc8-lte", 0x19BL),
            Map.entry("crc8-maxim", 0x131L),
            Map.entry("crc10", 0x633L),
            Map.entry("crc12", 0x180FL),
            Map.entry("crc15-can", 0xC599L),
            Map.entry("crc16-ccitt", 0x11021L),
            Map.entry("crc16-ibm", 0x18005L),
            Map.entry("crc32", 0x104C11DB7L),
            Map.entry("crc32c", 0x11EDC6F41L));

    private static final Map<String, Long> NAMED = new TreeMap<>(SHOWN);

    static {
        NAMED.putAll(OTHERS);
    }

    private static final Pattern WHOLE = Pattern.compile("0x([0-9a-f]{1,15})");
    private static final Pattern NORMAL = Pattern.compile("(?:normal[-:]?)?0x([0-9a-f]{1,15})/(\\d{1,2})");
    private static final Pattern KOOPMAN = Pattern.compile("koopman[-:=]?0x([0-9a-f]{1,15})");
    private static final Pattern TERM = Pattern.compile("1|[xdz](?:(?:\\^|\\*\\*)?(\\d{1,2}))?");

    private CrcNotation() {}

    static long parse(String text) {
        String plain = plain(text);
        Matcher whole = WHOLE.matcher(plain);
        if (whole.matches()) {
            return Long.parseLong(whole.group(1), 16);
        }
        Matcher koopman = KOOPMAN.matcher(plain);
        if (koopman.matches()) {
            return Long.parseLong(koopman.group(1), 16) << 1 | 1;
        }
        Matcher normal = NORMAL.matcher(plain);
        if (normal.matches()) {
            long lower = Long.parseLong(normal.group(1), 16);
            int degree = power(normal.group(2));
            if (lower >>> degree > 1) {
                throw new BadInputException(Names.brief(text) + " has terms above its degree of " + degree);
            }
            return lower | 1L << degree;
        }
        List<String> terms = List.of(plain.split("\\+", -1));
        if (terms.size() > 1 && terms.stream().allMatch(TERM.asMatchPredicate())) {
            return sum(terms);
        }
        return NAMED.entrySet().stream()
                .filter(entry -> entry.getKey().replace("-", "").equals(plain.replaceAll("[-_/]", "")))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Names.unknown("CRC", text, NAMED.keySet()).getMessage()
                                + "; or write x^6+x^5+1, hex with the leading term (0x61), normal notation with the"
                                + " degree (0x21/6), or koopman:0x30"));
    }

    /** Superscripts become digits, and blanks and brackets go. */
    private static String plain(String text) {
        return Names.normalise(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("[\\s(){}]", "");
    }

    private static long sum(List<String> terms) {
        long polynomial = 0;
        for (String term : terms) {
            String digits = term.replaceAll("\\D", "");
            long bit = 1L << (term.equals("1") ? 0 : digits.isEmpty() ? 1 : power(digits));
            if ((polynomial & bit) != 0) {
                throw new BadInputException("the CRC has the term " + term + " twice; write each once");
            }
            polynomial |= bit;
        }
        return polynomial;
    }

    private static int power(String digits) {
        int power = Integer.parseInt(digits);
        if (power > Crc.MAX_BITS) {
            throw new BadInputException("a CRC is limited to degree " + Crc.MAX_BITS + ", and this has " + power);
        }
        return power;
    }

    /** Says what else bare hex may mean: it is a well-known CRC in another notation, or has the digits of one. */
    static Optional<String> doubt(String text) {
        Matcher whole = WHOLE.matcher(plain(text));
        if (!whole.matches()) {
            return Optional.empty();
        }
        long value = Long.parseLong(whole.group(1), 16);
        if (NAMED.containsValue(value)) {
            return Optional.empty();
        }
        String hex = "0x" + whole.group(1);
        int width = 4 * whole.group(1).length();
        int degree = degree(value);
        boolean padded = degree < width - 4;
        boolean wholeBytes = width % 8 == 0 && width <= Crc.MAX_BITS;
        Optional<String> other = NAMED.entrySet().stream()
                .filter(entry -> otherNotations(entry.getValue()).contains(value))
                .min(Comparator.comparingInt(entry -> Math.abs(degree(entry.getValue()) - width)))
                .map(entry -> "for the CRC of " + degree(entry.getValue()) + " bits that is also written so, give "
                        + entry.getKey() + " or 0x" + Long.toHexString(entry.getValue()));
        if (other.isEmpty() && wholeBytes && (padded || degree > (width == 8 ? 6 : width - 4))) {
            other = Optional.of("for " + width + " bits, give " + hex + "/" + width + " if it is in normal notation"
                    + (degree == width - 1 ? ", or koopman:" + hex + " if it is in Koopman's" : ""));
        }
        return other.map(fix -> "the CRC " + hex + " was read with its leading term, as " + terms(value)
                + ", which has " + degree + " bits; " + fix + "; to keep it, write it as that polynomial");
    }

    /** Normal, Koopman's and reversed. */
    private static List<Long> otherNotations(long polynomial) {
        long normal = polynomial ^ Long.highestOneBit(polynomial);
        return List.of(normal, polynomial >>> 1, Long.reverse(normal) >>> (Long.SIZE - degree(polynomial)));
    }

    static int degree(long polynomial) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(polynomial);
    }

    static String terms(long polynomial) {
        return IntStream.iterate(degree(polynomial), power -> power >= 0, power -> power - 1)
                .filter(power -> (polynomial >>> power & 1) != 0)
                .mapToObj(power -> power == 0 ? "1" : power == 1 ? "x" : "x^" + power)
                .collect(Collectors.joining("+"));
    }

    static String name(long polynomial) {
        return SHOWN.entrySet().stream()
                .filter(entry -> entry.getValue() == polynomial)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("0x" + Long.toHexString(polynomial));
    }
}
