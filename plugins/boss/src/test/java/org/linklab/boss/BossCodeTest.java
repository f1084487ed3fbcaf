package org.linklab.boss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;

/** The vectors come from a separate program that was written from the same description. */
class BossCodeTest {
    private static BossCode preset(int n, String dictionary) {
        return (BossCode) new CaBossFactory().create("ca-boss-" + n + "-16:dictionary=" + dictionary);
    }

    private static String signs(float[] values, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> values[i] > 0 ? "+" : values[i] < 0 ? "-" : "0")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "64,256,------++--+-----,47 53 26 2 6 37 11 24",
        "128,64,+++-+-++---+-+-+,109 77 84 39 88 47 89 30",
        "256,16,+++++-+-++++++++,20 71 151 83 149 254 49 38"
    })
    void drawsTheKnownDictionaries(int n, int blocks, String lastSigns, String firstRows) {
        Dictionary signed = preset(n, "sign").dictionary;
        assertThat(signed.blocks()).isEqualTo(blocks);
        assertThat(signs(signed.signs(1), 0, 16)).isEqualTo("---++---+-+-+-++");
        assertThat(signs(signed.signs(blocks - 1), n - 16, n)).isEqualTo(lastSigns);
        assertThat(preset(n, "perm").dictionary.rows(1)).startsWith(IndexList.parse(firstRows, n));
    }

    @ParameterizedTest
    @CsvSource({
        "64,190,59,25,sign,00+-00--00-+00+-00-+00-+",
        "64,190,59,25,perm,+000+-+000+-00+00-0++000",
        "128,47,93,57,sign,0000++++0000++++0000-+++",
        "128,47,93,57,perm,+-00-++0+0+0-+--00-00+-0",
        "256,11,238,121,sign,0--0+00+0-+0-00-+00-0--0",
        "256,11,238,121,perm,0+-0+0+00000+-++000-000+"
    })
    void encodesTheKnownWords(int n, int block, int plus, int minus, String dictionary, String signs) {
        BossCode code = preset(n, dictionary);
        SparseVector vector = code.labelling.newVector();
        assertThat(code.word(1)).isEqualTo(0b1011);
        code.labelling.unpack(code.word(1), vector);
        assertThat(vector.positions).containsExactly(0, 12);
        code.labelling.unpack(code.word(0xBEEF), vector);
        assertThat(code.labelling.block(code.word(0xBEEF))).isEqualTo(block);
        assertThat(vector.positions).containsExactly(plus, minus);
        float[] codeword = Trial.codeword(code, 0xBEEF);
        assertThat(signs(codeword, 0, 24)).isEqualTo(signs);
        assertThat(IntStream.range(0, n)
                        .mapToDouble(i -> codeword[i] * codeword[i])
                        .sum())
                .isCloseTo(n, within(1e-3));
    }

    @Test
    void ranksSubsetsLexicographicallyWithTheLowestDigitAtTheLowestPosition() {
        Labelling labelling = new Labelling(Layer.parse("1x3+2x1/-1", 8), 8);
        SparseVector vector = labelling.newVector();
        // Position 1 is taken. Pairs of the rest run 0 2, 0 3, .., 0 7, 2 3, so rank 6 is 2 3.
        labelling.unpack(0b001_0110_01, vector);
        assertThat(vector.positions).containsExactly(1, 2, 3);
        assertThat(vector.digits).containsExactly(0, 1, 0);
        for (long word = 0; word < 1 << labelling.bits; word++) {
            labelling.unpack(word, vector);
            assertThat(labelling.pack(0, vector)).isEqualTo(word);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "boss:n=100|take 64 or 128",
                "boss:n=64,layers=1x1+1x1|occurs twice",
                "boss:n=64,layers=1x1/2/3|3 amplitudes",
                "boss:n=4,layers=5x1|at most 4 fit",
                "boss:n=4096,layers=9x1|at most 62",
                "boss:n=4096,blocks=1024|the limit is 256",
                "boss:n=16,blocks=64|have the codeword of another",
                "boss:n=64,blocks=2,layers=1x1,dictionary=perm|1 messages have the codeword",
                "boss:n=4,crc=crc6|leave a message bit"
            })
    void refusesWhatCannotBeBuilt(String spec, String message) {
        assertThatThrownBy(() -> new BossFactory().create(spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void sharedCodewordsAreCountedExactly() {
        BossCode code = new BossCode(8, 3, Layer.parse("1x1+1x-1", 8), Crc.NONE, false, 1);
        long distinct = LongStream.range(0, 256)
                .mapToObj(message -> signs(Trial.codeword(code, message), 0, 8))
                .distinct()
                .count();
        assertThat(Collisions.count(code)).isPositive().isEqualTo(256 - (int) distinct);
    }

    @Test
    void anyTextOfLayersGivesLayersOrAClearError() {
        Random random = new Random(1);
        String[] pieces = {"1x", "2x", "1", "-1", "3", "/", "+", "x", "0", ".5", "e", " "};
        int accepted = 0;
        for (int trial = 0; trial < 5000; trial++) {
            String text = random.ints(1 + random.nextInt(6), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                accepted += Layer.parse(text, 64).isEmpty() ? 0 : 1;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(accepted).isGreaterThan(50);
    }
}
