package org.linklab.deeppolar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.polar.RateMatching;
import org.linklab.polar.TunedProfile;

class TunedDesignTest {
    private final DeepPolarFactory factory = new DeepPolarFactory();

    @Test
    void theSumsOverTheLightestWordsAreThoseOfBruteForce() {
        // Position 0 is punctured, 5 is repeated, and 15 is shortened.
        int[] sources = {1, 2, 3, 4, 5, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};
        double[] sums = new double[16];
        for (int inputs = 1; inputs < 1 << 15; inputs++) {
            int[] word = new int[16];
            for (int position = 0; position < 16; position++) {
                for (int row = 0; row < 16; row++) {
                    word[position] ^= (row & position) == position ? (inputs >> row) & 1 : 0;
                }
            }
            int leader = Integer.numberOfTrailingZeros(inputs);
            if (Arrays.stream(word).sum() == 1 << Integer.bitCount(leader)) {
                sums[leader] +=
                        Math.exp(-0.7 * Arrays.stream(sources).map(j -> word[j]).sum());
            }
        }
        assertThat(Arrays.stream(TunedProfile.lightestWords(RateMatching.of(16, sources, new int[] {15}), 0.7))
                        .map(Math::exp)
                        .toArray())
                .containsExactly(sums, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n=2,k=1",
                "n=2,k=2",
                "n=8,k=1",
                "n=16,k=15",
                "n=32,k=32",
                "n=64,k=1",
                "n=64,k=20,crc=crc6",
                "e=100,k=30",
                "e=100,k=80",
                "n=64,e=90,k=40",
                "n=128,k=64,design-list=1",
                "n=128,k=64,design-ebn0=30",
                "n=128,k=64,design-esn0=-50",
                "n=512,k=300,design-list=256"
            })
    void everySizeGivesACodeThatTheCheckOfEachLayerAccepts(String size) {
        Code code = factory.create("deep-polar:design=tuned," + size);
        assertThat(size).contains("k=" + code.messageBits());
        Codec codec = new Codec(code, new SclBpcFactory().create(code, "scl-bpc:list=2,plain=on"));
        SplittableRandom random = new SplittableRandom(1);
        byte[] message = new byte[code.messageBits()];
        IntStream.range(0, message.length).forEach(i -> message[i] = (byte) random.nextInt(2));
        byte[] word = codec.encode(message);
        float[] llrs = new float[word.length];
        IntStream.range(0, word.length).forEach(i -> llrs[i] = 1 - 2 * word[i]);
        assertThat(codec.decode(llrs)).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n=64,k=32,design=tuned,profile=5g|leave out profile",
                "design=tuned,n=32,k=11,layers=32/7+8/4|leave out layers",
                "n=64,k=32,design-list=4|belongs to design=tuned",
                "n=64,k=65,design=tuned|more than n=64"
            })
    void conflictsAreNamed(String arguments, String message) {
        assertThatThrownBy(() -> factory.create("deep-polar:" + arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
