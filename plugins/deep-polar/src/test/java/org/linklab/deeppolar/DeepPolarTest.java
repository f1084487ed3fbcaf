package org.linklab.deeppolar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.coding.IncrementalRedundancy;

@Tag("vector")
class DeepPolarTest {
    private final DeepPolarFactory factory = new DeepPolarFactory();
    private final SplittableRandom random = new SplittableRandom(1);

    private byte[] message(Code code) {
        byte[] message = new byte[code.messageBits()];
        IntStream.range(0, message.length).forEach(i -> message[i] = (byte) random.nextInt(2));
        return message;
    }

    private Codec codec(Code code, String decoder) {
        return new Codec(code, new SclBpcFactory().create(code, decoder));
    }

    private float[] noisy(byte[] codeword, double sigma, double grid) {
        float[] llrs = new float[codeword.length];
        for (int i = 0; i < llrs.length; i++) {
            llrs[i] = (float) (Math.rint((1 - 2 * codeword[i] + sigma * random.nextGaussian()) * grid) * 2 / grid);
        }
        return llrs;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deep-polar:layers=2/1|list=2|1",
                "deep-polar:layers=2/2|list=3|1",
                "deep-polar:layers=4/0+2/1|list=1|1",
                "dp-32-11|list=4|1.1",
                "dp-32-15|list=8,metric=exact|1",
                "dp-128-32|list=8|1.3",
                "ca-dp-64-16|list=32|1.3",
                "deep-polar:layers=32/9+8/5,crc=crc3,layer-crc=crc3+0x3,e=27|list=4|0.9"
            })
    void theFastEngineAgreesWithAlgorithm1OnEveryFrame(String spec, String options, double sigma) {
        Code code = factory.create(spec);
        Codec fast = codec(code, "scl-bpc:" + options);
        Codec plain = codec(code, "scl-bpc:plain=on," + options);
        int wrong = 0;
        for (int frame = 0; frame < 2000 / Math.max(32, code.length()); frame++) {
            byte[] message = message(code);
            float[] llrs = noisy(fast.encode(message), sigma * 1.2, frame % 2 == 0 ? 1 : 1e6);
            byte[] decoded = fast.decode(llrs);
            assertThat(decoded).isEqualTo(plain.decode(llrs));
            assertThat(fast.failed()).isEqualTo(plain.failed());
            wrong += Arrays.equals(decoded, message) ? 0 : 1;
        }
        assertThat(wrong)
                .as("frames that were hard enough to tell decoders apart")
                .isPositive();
    }

    @Test
    void harqWithAFullListIsExhaustiveMlOnTheLengthenedCode() {
        Code code = factory.create("dp-32-11");
        Codec first = codec(code, "scl-bpc");
        Codec lengthened =
                codec(code.view(IncrementalRedundancy.class).orElseThrow().lengthened(2), "scl-bpc:list=2048");
        // Round 2 is the connection bits of the paper's Example 1, read from u = xG.
        int[] connection = {11, 13, 14, 19, 21, 22, 25, 26};
        List<byte[]> words = new ArrayList<>();
        for (int m = 0; m < 2048; m++) {
            byte[] message = new byte[11];
            for (int i = 0; i < 11; i++) {
                message[i] = (byte) ((m >> i) & 1);
            }
            byte[] word = Arrays.copyOf(first.encode(message), 40);
            for (int c = 0; c < 8; c++) {
                for (int j = 0; j < 32; j++) {
                    word[32 + c] ^= (j & connection[c]) == connection[c] ? word[j] : 0;
                }
            }
            assertThat(lengthened.encode(message)).isEqualTo(word);
            words.add(word);
        }
        for (int frame = 0; frame < 150; frame++) {
            float[] llrs = noisy(words.get(random.nextInt(2048)), 1.5, 1024);
            ToDoubleFunction<byte[]> correlation = word -> IntStream.range(0, 40)
                    .mapToDouble(i -> (1 - 2 * word[i]) * llrs[i])
                    .sum();
            assertThat(correlation.applyAsDouble(lengthened.encode(lengthened.decode(llrs))))
                    .isEqualTo(words.stream().mapToDouble(correlation).max().orElseThrow());
        }
    }

    @Test
    void aLayersCrcCoversThatLayersBits() {
        Code checked = factory.create("deep-polar:layers=32/7+8/6,layer-crc=crc3+0x3");
        Code bare = factory.create("deep-polar:layers=32/7+8/6");
        // Inner layer: 10110 and its parity 1. Outer layer: 1000, and the remainder 101 of D^6 by D^3 + D + 1.
        assertThat(codec(checked, "scl-bpc").encode(new byte[] {1, 0, 1, 1, 0, 1, 0, 0, 0}))
                .isEqualTo(codec(bare, "scl-bpc").encode(new byte[] {1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1}));
    }

    @ParameterizedTest
    @CsvSource({"2,2,1", "8,8,1", "32,32,1", "64,64,1", "128,100,3", "128,65,3", "256,256,13", "2048,2048,409"})
    void everySizeHasADefaultDesign(int n, int e, int step) {
        for (int k = 1; k <= e; k += step) {
            Code code = factory.create("deep-polar:n=" + n + ",k=" + k + ",e=" + e);
            assertThat(List.of(code.length(), code.messageBits())).containsExactly(e, k);
        }
    }

    @Test
    void theDefaultDesignIsRecorded() {
        assertThat(Arguments.parse(factory, "deep-polar:n=64,k=16").resolved().toString())
                .startsWith("deep-polar:layers=64/5+16/11,distance=16,");
    }

    /** The paper's Example 1 takes the inputs of capacity above 0.98 on the BEC of 0.5. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "layers=32/0.02+8/4,distance=8,profile=bec",
                "layers=32/7+8/4,info=15+23+27+28+29+30+31/0+1+2+4,connection=11+13+14+19+21+22+25+26"
            })
    void aThresholdAndExplicitSetsGiveTheSameCodeAsThePreset(String arguments) {
        assertThat(factory.create("deep-polar:" + arguments).properties())
                .isEqualTo(factory.create("dp-32-11").properties());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layers=32/12+8/4,distance=8|has only 16 of weight 8",
                "layers=8/4+32/7|from the channel inwards",
                "layers=32/40|above its N",
                "layers=24/7|power of two",
                "layers=32/3,crc=crc6|leaves no message",
                "layers=32/0.02|profile=bec",
                "layers=32/7+8/4,k=12|the layers make it 11",
                "layers=8/2+2/1,info=6+7,connection=5+6|in both",
                "layers=8/2,info=7+8|count from 1",
                "layers=8/2,distance=2+2|more entries"
            })
    void impossibleLayersAreRefusedWithTheReason(String arguments, String reason) {
        assertThatThrownBy(() -> factory.create("deep-polar:" + arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
