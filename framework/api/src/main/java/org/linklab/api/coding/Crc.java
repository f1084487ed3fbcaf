package org.linklab.api.coding;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/**
 * A cyclic redundancy check: the remainder of m(D) D^r. The first message bit is the highest power, the register starts
 * at zero, and the remainder is appended highest power first.
 *
 * @param polynomial with its leading term, so 0x61 is D^6 + D^5 + 1; 1 means no check
 */
public record Crc(long polynomial) {
    /** The check with no bits. */
    public static final Crc NONE = new Crc(1);

    private static final int MAX_BITS = 32;

    /** All but none and crc3 are from 3GPP TS 38.212, section 5.1. */
    private static final Map<String, Long> NAMED = new TreeMap<>(Map.of(
            "none", 1L,
            "crc3", 0xBL,
            "crc6", 0x61L,
            "crc11", 0xE21L,
            "crc16", 0x11021L,
            "crc24a", 0x1864CFBL,
            "crc24b", 0x1800063L,
            "crc24c", 0x1B2B117L));

    /** Checks the polynomial. */
    public Crc {
        if ((polynomial & 1) == 0 || polynomial >>> (MAX_BITS + 1) != 0) {
            throw new BadInputException("0x" + Long.toHexString(polynomial)
                    + " is no CRC polynomial; it needs a constant" + " term and a degree of at most " + MAX_BITS
                    + ", with the leading term written, as in 0x61");
        }
    }

    /** Reads a name such as crc6, or a polynomial in hex with its leading term. */
    public static Crc parse(String text) {
        String name = Names.normalise(text);
        if (name.matches("0x[0-9a-f]{1,15}")) {
            return new Crc(Long.parseLong(name.substring(2), 16));
        }
        Long polynomial = NAMED.get(name);
        if (polynomial == null) {
            throw new BadInputException(
                    Names.unknown("CRC", text, NAMED.keySet()).getMessage() + ", or hex such as 0x61");
        }
        return new Crc(polynomial);
    }

    /** Returns r, the number of check bits. */
    public int bits() {
        return 63 - Long.numberOfLeadingZeros(polynomial);
    }

    /**
     * Computes the check bits of a block of frames laid out as in {@link org.linklab.api.Bits}. It reads {@code count}
     * words of {@code data} from {@code from}, and writes {@link #bits()} words of {@code checks} from {@code at}.
     */
    public void compute(long[] data, int from, int count, long[] checks, int at) {
        int bits = bits();
        Arrays.fill(checks, at, at + bits, 0);
        for (int i = 0; i < count && bits > 0; i++) {
            long feedback = data[from + i] ^ checks[at];
            for (int j = 1; j < bits; j++) {
                checks[at + j - 1] = checks[at + j] ^ (feedback & -((polynomial >>> (bits - j)) & 1));
            }
            checks[at + bits - 1] = feedback;
        }
    }

    /** Returns the name, or else the polynomial, as {@link #parse} reads it. */
    @Override
    public String toString() {
        return NAMED.entrySet().stream()
                .filter(entry -> entry.getValue() == polynomial)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("0x" + Long.toHexString(polynomial));
    }
}
