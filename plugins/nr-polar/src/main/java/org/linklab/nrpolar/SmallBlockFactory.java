package org.linklab.nrpolar;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.osgi.service.component.annotations.Component;

/** The (32, K) code for 3 to 11 bits, repeated or cut to the bits that are sent: 3GPP TS 38.212, 5.3.3.3 and 5.4.3. */
@Component
public final class SmallBlockFactory implements CodeFactory {
    static final int LEAST_BITS = 3;
    static final int MOST_BITS = 11;

    /** The basis sequences, which are the columns of table 5.3.3.3-1. */
    private static final BitMatrix BASIS = BitMatrix.of(
            "11111111111111111111111111111111",
            "11001100100101011010010111010010",
            "01011010011100001000100110111110",
            "00111001110011000110010010110110",
            "00000111110000111110001110001110",
            "00000000001111111111000001111110",
            "00100110011100011011100011001110",
            "00001101101011110010001011010110",
            "00110111000110000100001110111110",
            "01100010111011011000010110110010",
            "11111111111111110000111101000010");

    private static final Parameter<Integer> K = Parameter.integer("k", "Message bits", LEAST_BITS, MOST_BITS);
    private static final Parameter<Integer> E =
            Parameter.integer("e", "Bits sent", 1, PolarBlock.MAX_SENT).withDefault(32);

    @Override
    public String name() {
        return "nr-small";
    }

    @Override
    public String summary() {
        return "5G NR small-block code for 3 to 11 bits, with no CRC";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(K, E);
    }

    @Override
    public Code create(Arguments arguments) {
        return code(arguments.get(K), arguments.get(E));
    }

    static Code code(int bits, int sent) {
        int enough = IntStream.iterate(sent, e -> e + 1)
                .filter(e -> generator(bits, e).reduced().rows() == bits)
                .findFirst()
                .orElseThrow();
        if (enough > sent) {
            throw new BadInputException("in e=" + sent + " bits, two payloads of " + bits + " bits look the same; e="
                    + enough + " is the least that works");
        }
        return new SmallBlock(generator(bits, sent));
    }

    private static BitMatrix generator(int bits, int sent) {
        return BitMatrix.of(
                sent,
                IntStream.range(0, bits)
                        .mapToObj(row -> IntStream.range(0, sent)
                                .filter(i -> BASIS.get(row, i % BASIS.columns()))
                                .collect(BitSet::new, BitSet::set, BitSet::or))
                        .toList());
    }

    private record SmallBlock(BitMatrix generator) implements LinearCode {
        @Override
        public int messageBits() {
            return generator.rows();
        }

        @Override
        public int length() {
            return generator.columns();
        }

        @Override
        public Encoder newEncoder() {
            return LinearCode.of(generator).newEncoder();
        }

        @Override
        public String defaultDecoder() {
            return "ml";
        }

        @Override
        public Map<String, String> properties() {
            return Map.of("mother code", "small-block (32," + messageBits() + ")");
        }
    }
}
