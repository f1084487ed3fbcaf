package org.linklab.nrpolar;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/** One polar block of 3GPP TS 38.212, 5.3.1 and 5.4.1: K bits, CRC included, go into N inputs, and E bits are sent. */
final class PolarBlock {
    static final int MAX_SENT = 8192;
    /** In a list of sources, a filler or padding bit. The decoder knows it to be zero. */
    static final int ZERO = -1;

    private static final int PARITY = -2;
    private static final int REGISTER_CELLS = 5;
    /** With more redundancy than this, one parity-check bit moves to a light row. */
    private static final int LIGHT_ROW_ABOVE = 192;

    final RateMatching matching;

    private final int dataBits;
    private final RateMatching.Mode mode;
    private final int[] active;
    private final int[] parityChecks;

    /**
     * Lays out a block.
     *
     * @param maxExponent n_max
     * @param parityBits n_PC, 0 or 3
     */
    PolarBlock(int dataBits, int sent, int maxExponent, int parityBits) {
        this.dataBits = dataBits;
        int needed = dataBits + parityBits;
        if (sent < needed || sent > MAX_SENT) {
            throw new BadInputException("a block of " + needed + " payload, CRC and parity-check bits is sent as "
                    + needed + " to " + MAX_SENT + " bits, but e gives it " + sent);
        }
        int length = motherLength(dataBits, sent, maxExponent);
        mode = RateMatching.Mode.of(length, sent, dataBits);
        matching = RateMatching.nr(length, sent, mode);
        active = RateProfile.nr().best(needed, matching);
        int[] order = RateProfile.nr().order(matching);
        parityChecks = Arrays.copyOfRange(order, dataBits, needed);
        if (parityBits > 0 && sent - dataBits + 3 > LIGHT_ROW_ABOVE) {
            parityChecks[0] = Arrays.stream(order, 0, dataBits)
                    .reduce((best, next) -> Integer.bitCount(next) < Integer.bitCount(best) ? next : best)
                    .orElseThrow();
        }
        Arrays.sort(parityChecks);
    }

    private static int motherLength(int dataBits, int sent, int maxExponent) {
        int above = ceilLog2(sent);
        boolean repeatALittle = 16 * sent <= 9 << above && 16 * dataBits < 9 * sent;
        int bySent = repeatALittle ? above - 1 : above;
        return 1 << Math.max(5, Math.min(Math.min(bySent, ceilLog2(8 * dataBits)), maxExponent));
    }

    private static int ceilLog2(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value - 1);
    }

    /**
     * Returns the precoder. A parity-check bit is the sum of the earlier data bits whose index is equal to its own modulo
     * 5, which is what the standard's rotating register holds.
     *
     * @param sources for each of the K bits in order, its index in the data, or {@link #ZERO}
     */
    Precoder precoder(int[] sources) {
        int[] carried = new int[matching.length()];
        Arrays.fill(carried, ZERO);
        int next = 0;
        for (int input : active) {
            carried[input] = Arrays.binarySearch(parityChecks, input) >= 0 ? PARITY : sources[next++];
        }
        return (data, u) -> {
            for (int input : active) {
                u[input] = carried[input] >= 0 ? data[carried[input]] : 0;
            }
            for (int check : parityChecks) {
                for (int input = check % REGISTER_CELLS; input < check; input += REGISTER_CELLS) {
                    u[check] ^= carried[input] >= 0 ? u[input] : 0;
                }
            }
        };
    }

    Map<String, String> properties(String link, Crc crc) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("link", link);
        properties.putAll(crc.properties());
        properties.put("block K", Integer.toString(dataBits));
        properties.put("block N", Integer.toString(matching.length()));
        properties.put("block E", Integer.toString(matching.sent()));
        properties.put("rate matching", mode.name().toLowerCase(Locale.ROOT));
        properties.put("parity-check bits", parityChecks.length == 0 ? "none" : IndexList.format(parityChecks));
        properties.put("active inputs", IndexList.format(active));
        return properties;
    }
}
