package org.linklab.api.coding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.linklab.api.BadInputException;

/**
 * A cyclic redundancy check: the remainder of m(D) D^r. The first message bit is the highest power, the register starts
 * at zero, and the remainder is appended highest power first.
 *
 * @param polynomial with its leading term, so 0x61 is D^6 + D^5 + 1; 1 means no check
 */
public record Crc(long polynomial) {
    /** The check with no bits. */
    public static final Crc NONE = new Crc(1);

    /** How the key of a CRC's degree ends among a code's properties. Runs show every such property. */
    public static final String DEGREE = "crc degree";

    static final int MAX_BITS = 32;

    /** Checks the polynomial. */
    public Crc {
        if ((polynomial & 1) == 0 || polynomial >>> (MAX_BITS + 1) != 0) {
            throw new BadInputException("0x" + Long.toHexString(polynomial)
                    + " is no CRC polynomial; it needs a constant" + " term and a degree of at most " + MAX_BITS
                    + ", with the leading term written, as in 0x61; for Koopman's notation write koopman:0x30");
        }
    }

    /**
     * Reads a name (crc6), a polynomial (x^6+x^5+1), hex with the leading term (0x61), normal notation with the degree
     * (0x21/6) or Koopman's notation (koopman:0x30).
     */
    public static Crc parse(String text) {
        return new Crc(CrcNotation.parse(text));
    }

    /** Reads a user's CRC, with a warning for hex that was probably copied in another notation. */
    public static Crc parse(String text, Consumer<String> warnings) {
        Crc crc = parse(text);
        CrcNotation.doubt(text).ifPresent(warnings);
        return crc;
    }

    /** Returns the name, and the degree and polynomial if there is a check, for a code's properties. */
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>(Map.of("crc", toString()));
        if (bits() > 0) {
            properties.put(DEGREE, Integer.toString(bits()));
            properties.put("crc polynomial", CrcNotation.terms(polynomial));
        }
        return properties;
    }

    /** Returns r, the number of check bits. */
    public int bits() {
        return CrcNotation.degree(polynomial);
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
        return CrcNotation.name(polynomial);
    }
}
