package org.linklab.boss;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.MaximumLikelihood;

/** c = gamma U_g x: the message and its CRC pick a block g and a sparse vector x, and gamma makes the power 1. */
final class BossCode implements Code, MaximumLikelihood {
    private static final int MAX_COLUMNS = 1 << 20;

    final Labelling labelling;
    final Dictionary dictionary;
    /** gamma / sqrt(N), which is 1 / sqrt(E). */
    final double unit;

    private final int length;
    private final int messageBits;
    private final Crc crc;
    private final boolean permuted;
    /** The check bits of each message with a single one, by the power of two that it is. */
    private final long[] checks;

    private @Nullable Codebook codebook;

    BossCode(int length, int blockBits, List<Layer> layers, Crc crc, boolean permuted, long seed) {
        this.length = length;
        this.crc = crc;
        this.permuted = permuted;
        labelling = new Labelling(layers, length);
        int bits = blockBits + labelling.bits;
        messageBits = bits - crc.bits();
        if (messageBits < 1 || bits > Labelling.MAX_BITS) {
            throw new BadInputException("the blocks and layers carry " + bits + " bits, of which the CRC takes "
                    + crc.bits() + "; they must leave a message bit, and carry at most " + Labelling.MAX_BITS);
        }
        if (Math.scalb((double) length, blockBits) > MAX_COLUMNS) {
            throw new BadInputException("it would have 2^" + blockBits + " blocks, and each costs the decoder a"
                    + " transform; at n=" + length + " the limit is " + MAX_COLUMNS / length);
        }
        dictionary = new Dictionary(length, 1 << blockBits, permuted, seed);
        unit = 1 / Math.sqrt(layers.stream().mapToDouble(Layer::energy).sum());
        checks = unitChecks(crc, messageBits);
    }

    private static long[] unitChecks(Crc crc, int messageBits) {
        Bits messages = new Bits(messageBits);
        Bits remainders = new Bits(crc.bits());
        for (int power = 0; power < messageBits; power++) {
            write(1L << power, messages, power);
        }
        crc.compute(messages.words(), 0, messageBits, remainders.words(), 0);
        return IntStream.range(0, messageBits)
                .mapToLong(power -> read(remainders, power))
                .toArray();
    }

    /** Returns a frame as a number, its first bit the highest. */
    static long read(Bits bits, int frame) {
        long number = 0;
        for (long word : bits.words()) {
            number = (number << 1) | ((word >>> frame) & 1);
        }
        return number;
    }

    static void write(long number, Bits bits, int frame) {
        for (int i = 0; i < bits.length(); i++) {
            bits.set(frame, i, (int) (number >>> (bits.length() - 1 - i)) & 1);
        }
    }

    /** Returns a message with its CRC appended. */
    long word(long message) {
        long remainder = 0;
        for (long ones = message; ones != 0; ones &= ones - 1) {
            remainder ^= checks[Long.numberOfTrailingZeros(ones)];
        }
        return (message << crc.bits()) | remainder;
    }

    long message(long word) {
        return word >>> crc.bits();
    }

    boolean passes(long word) {
        return word != Labelling.UNUSED && word(message(word)) == word;
    }

    @Override
    public int messageBits() {
        return messageBits;
    }

    @Override
    public int checkBits() {
        return crc.bits();
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public SignalKind kind() {
        return SignalKind.REAL;
    }

    @Override
    public String defaultDecoder() {
        return crc.bits() > 0 ? "boss-list" : "boss-map";
    }

    @Override
    public Encoder newEncoder() {
        SparseVector pattern = labelling.newVector();
        float[] sums = new float[length];
        return (messages, codewords) -> {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                superpose(word(read(messages, frame)), pattern, sums);
                codewords.samples().write(frame, sums);
            }
        };
    }

    private void superpose(long word, SparseVector pattern, float[] sums) {
        labelling.unpack(word, pattern);
        int[] rows = dictionary.rows(labelling.block(word));
        float[] signs = dictionary.signs(labelling.block(word));
        Arrays.fill(sums, 0);
        for (int e = 0; e < pattern.positions.length; e++) {
            int column = pattern.positions[e];
            int amplitude = Float.floatToRawIntBits((float) (unit * labelling.owners[e].alphabet[pattern.digits[e]]));
            for (int n = 0; n < length; n++) {
                sums[n] += signs[n] * Float.intBitsToFloat(amplitude ^ (Integer.bitCount(rows[n] & column) << 31));
            }
        }
    }

    @Override
    public synchronized Decoder newMlDecoder() {
        if (codebook == null) {
            codebook = new Codebook(this);
        }
        return new MlDecoder(this, codebook);
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("dictionary", dictionary.blocks() + (permuted ? " permuted" : " signed") + " Hadamard blocks");
        for (int l = 0; l < labelling.layers.length; l++) {
            properties.put("layer " + (l + 1), labelling.layers[l].toString());
        }
        properties.putAll(crc.properties());
        properties.put("origin", "a reconstruction, not the authors' exact code");
        return properties;
    }
}
