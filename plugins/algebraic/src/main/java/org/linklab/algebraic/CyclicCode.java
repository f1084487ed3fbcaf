package org.linklab.algebraic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Bits;
import org.linklab.api.Encoder;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;

/**
 * A cyclic code, perhaps shortened, encoded as a CRC is: the message, and then the remainder of its division by the
 * generator polynomial, highest power first. An extended code ends with an overall parity bit.
 *
 * @param roots what makes it a BCH code, if it is decoded as one
 */
record CyclicCode(
        int messageBits,
        BigInteger polynomial,
        boolean extended,
        @Nullable Roots roots,
        String defaultDecoder) implements LinearCode {
    /** The generator polynomial has the roots alpha^1 to alpha^(2 radius). */
    record Roots(GaloisField field, int radius) {}

    private int degree() {
        return polynomial.bitLength() - 1;
    }

    @Override
    public int length() {
        return messageBits + degree() + (extended ? 1 : 0);
    }

    @Override
    public Encoder newEncoder() {
        int degree = degree();
        int[] taps = IntStream.rangeClosed(1, degree)
                .filter(i -> polynomial.testBit(degree - i))
                .toArray();
        return (messages, codewords) -> {
            long[] word = codewords.bits().words();
            System.arraycopy(messages.words(), 0, word, 0, messageBits);
            Arrays.fill(word, messageBits, word.length, 0);
            for (int i = 0; i < messageBits; i++) {
                for (int tap : taps) {
                    word[i + tap] ^= word[i];
                }
            }
            System.arraycopy(messages.words(), 0, word, 0, messageBits);
            for (int i = 0; extended && i < word.length - 1; i++) {
                word[word.length - 1] ^= word[i];
            }
        };
    }

    @Override
    public MessageReader messageReader() {
        return new MessageReader() {
            @Override
            public void read(Bits codewords, Bits messages) {
                System.arraycopy(codewords.words(), 0, messages.words(), 0, messageBits);
            }

            @Override
            public void read(byte[] codeword, byte[] message) {
                System.arraycopy(codeword, 0, message, 0, messageBits);
            }
        };
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        if (roots != null) {
            properties.put("corrects", Integer.toString(roots.radius()));
            properties.put("shortened by", Integer.toString(roots.field().order - length()));
            properties.put("primitive polynomial", "0x" + Integer.toHexString(roots.field().primitive));
        }
        properties.put("generator polynomial (octal)", polynomial.toString(8));
        return properties;
    }
}
