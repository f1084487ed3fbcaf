package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

class OsdTest {
    private static double discrepancy(byte[] word, float[] llrs) {
        return IntStream.range(0, llrs.length)
                .filter(i -> (llrs[i] < 0) != (word[i] == 1))
                .mapToDouble(i -> Math.abs(llrs[i]))
                .sum();
    }

    /** The most reliable independent positions are the pivots of the generator with its columns in that order. */
    private static int[] basis(BitMatrix generator, float[] llrs) {
        List<Integer> columns = IntStream.range(0, llrs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(llrs[i])))
                .toList();
        BitMatrix echelon = BitMatrix.of(IntStream.range(0, generator.rows())
                        .mapToObj(r -> columns.stream()
                                .map(c -> generator.get(r, c) ? "1" : "0")
                                .collect(Collectors.joining()))
                        .toArray(String[]::new))
                .reduced();
        return IntStream.range(0, echelon.rows())
                .map(r -> columns.get(echelon.row(r).nextSetBit(0)))
                .toArray();
    }

    /** At full order every codeword is within reach, so this is ML by brute force. */
    @Test
    void findsTheLikeliestOfAllWordsWithinItsOrder() {
        Random random = new Random(6);
        for (int trial = 0; trial < 60; trial++) {
            int n = 2 + random.nextInt(trial % 4 == 0 ? 140 : 16);
            List<BitSet> rows = Stream.generate(
                            () -> BitSet.valueOf(random.longs(3).toArray()).get(0, n))
                    .limit(1 + random.nextInt(7))
                    .peek(row -> row.set(0))
                    .toList();
            BitMatrix generator = BitMatrix.of(n, rows).reduced();
            int k = generator.rows();
            int order = trial % 2 == 0 ? k : random.nextInt(k);
            Code code = LinearCode.of(generator);
            Codec codec = new Codec(code, new OsdFactory().create(code, "osd:order=" + order));
            List<byte[]> words = new ArrayList<>();
            for (int m = 0; m < 1 << k; m++) {
                byte[] message = new byte[k];
                for (int b = 0; b < k; b++) {
                    message[b] = (byte) (m >> b & 1);
                }
                words.add(codec.encode(message));
            }
            for (int frame = 0; frame < 20; frame++) {
                float[] llrs = new float[n];
                IntStream.range(0, n).forEach(i -> llrs[i] = (float) random.nextGaussian());
                int[] basis = basis(generator, llrs);
                assertThat(codec.encode(codec.decode(llrs)))
                        .isEqualTo(words.stream()
                                .filter(word -> Arrays.stream(basis)
                                                .filter(i -> (llrs[i] < 0) != (word[i] == 1))
                                                .count()
                                        <= order)
                                .min(Comparator.comparingDouble(word -> discrepancy(word, llrs)))
                                .orElseThrow());
            }
        }
    }

    @Test
    void tooManyPatternsAreRefusedWithTheOrderThatWorks() {
        Code code = new ExtendedBchFactory().create("ebch:n=128,k=64");
        assertThatThrownBy(() -> new OsdFactory().create(code, "osd:order=12")).hasMessageContaining("order=6 or less");
    }
}
