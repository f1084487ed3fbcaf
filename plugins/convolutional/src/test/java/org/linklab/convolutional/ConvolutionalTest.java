package org.linklab.convolutional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Encoder;
import org.linklab.api.FrameEncoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Signal;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.Trellis;
import org.linklab.convolutional.viterbi.ListViterbiFactory;
import org.linklab.convolutional.viterbi.ViterbiFactory;
import org.linklab.convolutional.viterbi.WavaFactory;
import org.linklab.lanes.Frames;

@Tag("vector")
class ConvolutionalTest {
    private static final List<Frames.Link> LINKS =
            List.of(Frames.awgn(-3), Frames.uneven(-8), Frames.erasing(0.5), Frames.rightSigns());

    private static Code code(String spec) {
        return spec.startsWith("lte") ? new LteTbccFactory().create(spec) : new ConvFactory().create("conv:" + spec);
    }

    private static Decoder decoder(Code code, String spec) {
        return Stream.<DecoderFactory>of(new ViterbiFactory(), new WavaFactory(), new ListViterbiFactory())
                .filter(factory -> spec.startsWith(factory.name()))
                .findFirst()
                .orElseThrow()
                .create(code, spec);
    }

    @Test
    void anImpulseSendsTheGeneratorsHighestBitFirst() {
        assertThat(BitMatrix.generatorOf(code("k=1,termination=zero"))).isEqualTo(BitMatrix.of("11011111001011"));
        assertThat(BitMatrix.generatorOf(code("k=3,generators=5+7")))
                .isEqualTo(BitMatrix.of("110111", "111101", "011111"));
    }

    /** From poly2trellis and convenc of Octave's communications package 1.2.4, trying every tail and start state. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "termination=none,generators=13+15,feedback=13|11100011001001001111",
                "termination=none,generators=23+33+25,feedback=23|111101011111001111000000111101",
                "termination=none,generators=17+15,feedback=13|11001001101011100101",
                "termination=zero,generators=13+15,feedback=13|11100011001001001111000111",
                "generators=13+15,feedback=13|11100111011100001110",
                "generators=[0b10011 0b11011 0b10101],feedback=0o23|111111010110011100000011110110"
            })
    void recursiveCodewordsAreThoseOfOctave(String spec, String codeword) {
        BitMatrix generator = BitMatrix.generatorOf(code("k=10," + spec));
        BitSet word = new BitSet();
        IntStream.of(0, 1, 3, 5, 8, 9).forEach(row -> word.xor(generator.row(row)));
        assertThat(BitMatrix.of(generator.columns(), List.of(word))).isEqualTo(BitMatrix.of(codeword));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators=[171,133],puncture=[1,1,1,0,0,1]",
                "generators=[171 133],puncture=[1;1;1;0;0;1]",
                "generators=0o171+0o133,puncture=[[1,1,0],[1,0,1]]",
                "generators=(0b1111001, 0b1011011),puncture=[1 1 0; 1 0 1]",
                "generators=np.array([[0o171, 0o133]]),puncture=111001",
                "generators=171/133,puncture=['110','101']"
            })
    void listsAreReadAsMatlabAndPythonWriteThem(String spec) {
        assertThat(BitMatrix.generatorOf(code("k=12,termination=zero," + spec)))
                .isEqualTo(BitMatrix.generatorOf(code("k=12,termination=zero,generators=171+133,puncture=110+101")));
    }

    /** The tail-biting code of 103+166 with k = 12 is the Golay code, as Stahl, Anderson and Johannesson found. */
    @Test
    void aTailBitingCodeHasTheWeightsOfTheGolayCode() {
        assertThat(Frames.codebook(code("k=12,generators=103+166")).stream()
                        .collect(Collectors.groupingBy(BitSet::cardinality, Collectors.counting())))
                .isEqualTo(Map.of(0, 1L, 8, 759L, 12, 2576L, 16, 759L, 24, 1L));
    }

    private static double cost(BitSet word, double[] llrs) {
        return IntStream.range(0, llrs.length)
                .mapToDouble(i -> Math.max(0, word.get(i) ? llrs[i] : -llrs[i]))
                .reduce(0, Double::sum);
    }

    private static void assertMaximumLikelihood(Code code, Decoder decoder) {
        List<BitSet> words = Frames.codebook(code);
        for (Frames.Link link : LINKS) {
            Frames frames = Frames.of(code, 1, link);
            Decisions decisions = frames.decode(decoder);
            assertThat(decisions.failures()).isZero();
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                double[] llrs = frames.llrs(frame);
                double best = words.stream()
                        .mapToDouble(word -> cost(word, llrs))
                        .min()
                        .orElseThrow();
                int decided = Integer.parseInt(
                        new StringBuilder(Frames.text(decisions.messages(), frame))
                                .reverse()
                                .toString(),
                        2);
                assertThat(cost(words.get(decided), llrs)).isCloseTo(best, within(1e-6 * best));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k=9|viterbi",
                "k=8,generators=515+677|viterbi",
                "k=8,termination=zero,generators=5+7+7|viterbi",
                "k=8,termination=none|viterbi",
                "k=9,puncture=11+10|viterbi",
                "lte-tbcc:k=8,e=40|viterbi",
                "k=8,generators=1+1|viterbi",
                "k=8,generators=7+5,feedback=7|viterbi",
                "k=8,generators=13+15,feedback=13,termination=zero,puncture=11+10|viterbi",
                "k=8,generators=17+15,feedback=13,termination=none|viterbi",
                "k=7,generators=13+15,feedback=13,crc=crc3|list-viterbi",
                "k=7,generators=23+33,feedback=23,crc=crc6,termination=zero|list-viterbi",
                "k=8|list-viterbi",
                "k=8,crc=crc6|list-viterbi",
                "k=8,crc=crc6,termination=zero,puncture=110+101|list-viterbi",
                "k=7,crc=crc3,termination=none,generators=15+17|list-viterbi"
            })
    void decisionsAreThoseOfBruteForce(String spec, String decoder) {
        assertMaximumLikelihood(code(spec), decoder(code(spec), decoder));
    }

    /** A recursive encoder, whose tail is not zeros and whose branches into a state have different inputs. */
    record Recursive() implements LinearCode, Trellis {
        @Override
        public int messageBits() {
            return 8;
        }

        @Override
        public int length() {
            return 2 * steps();
        }

        @Override
        public Encoder newEncoder() {
            return new FrameEncoder() {
                @Override
                protected void encodeFrame(byte[] message, byte[] codeword) {
                    for (int step = 0, state = 0; step < steps(); step++) {
                        int input = step < message.length ? message[step] : Integer.bitCount(state) & 1;
                        codeword[2 * step] = (byte) input;
                        codeword[2 * step + 1] = (byte) (outputs(state, input) >> 1);
                        state = next(state, input);
                    }
                }
            };
        }

        @Override
        public int states() {
            return 4;
        }

        @Override
        public int steps() {
            return 10;
        }

        @Override
        public int outputsPerStep() {
            return 2;
        }

        @Override
        public int next(int state, int input) {
            return ((state << 1) | ((input ^ Integer.bitCount(state)) & 1)) & 3;
        }

        @Override
        public int outputs(int state, int input) {
            return input | ((input ^ state) & 1) << 1;
        }

        @Override
        public Termination termination() {
            return Termination.ZERO;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"viterbi", "list-viterbi"})
    void theyServeAnyCodeThatOffersATrellis(String decoder) {
        assertMaximumLikelihood(new Recursive(), decoder(new Recursive(), decoder));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k=24|viterbi",
                "k=24|wava",
                "k=24,generators=13+15,feedback=13|wava",
                "k=24,generators=15+17|wava:passes=2",
                "k=20,crc=crc6|list-viterbi:list=100"
            })
    void vectorAndPlainCodeAgree(String spec, String name) {
        Code code = code(spec);
        LINKS.forEach(link -> Frames.of(code, 2, link).assertTwinsAgree(decoder(code, name)));
        assertThat(Frames.of(code, 3, Frames.rightSigns()).errors(decoder(code, name)))
                .isZero();
    }

    @Test
    void wavaNearsMlWithItsPasses() {
        Code code = code("k=64");
        Function<String, Integer> errors = name -> IntStream.range(0, 8)
                .map(seed ->
                        Long.bitCount(Frames.of(code, seed, Frames.awgn(-1.5)).errors(decoder(code, name))))
                .sum();
        int ml = errors.apply("viterbi");
        assertThat(errors.apply("wava")).isBetween(ml - 3, ml + 3);
        assertThat(errors.apply("wava:passes=1")).isGreaterThan(3 * ml / 2);
    }

    @Test
    void aFullListIsAFailure() {
        Code code = code("k=32,crc=crc11");
        Frames frames = Frames.of(code, 4, Frames.awgn(-2));
        Decoder whole = decoder(code, "list-viterbi");
        frames.decode(whole);
        Counter paths =
                whole.ability(NamedCounters.class).orElseThrow().namedCounters().get(0);
        long beyond = IntStream.range(0, Signal.FRAMES)
                .mapToLong(frame -> paths.get(frame) > 5 ? 1L << frame : 0)
                .sum();
        assertThat(frames.decode(decoder(code, "list-viterbi:list=5")).failures())
                .isNotZero()
                .isEqualTo(beyond);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k=64,generators=6+5|they are 2+3",
                "k=64,generators=0+171|only zeros",
                "k=64,generators=138+171|octal",
                "k=64,generators=400001+5|memory 17",
                "k=64,generators=1011011+1111001|generators=0b1011011+0b1111001",
                "k=64,generators=[23 35 0;0 5 13]|has 2 rows",
                "k=64,generators=[1,5/7]|generators=7+5,feedback=7",
                "k=64,generators=poly2trellis(4,[13 15],13)|generators=13+15,feedback=13",
                "k=9,generators=7+5,feedback=7|take k=8 or k=10 or termination=zero",
                "k=9,generators=3+2,feedback=3|take termination=zero",
                "k=8,generators=13+15,feedback=7|feedback=16",
                "k=8,generators=11+17,feedback=11|they are 7+5,feedback=7",
                "k=8,generators=3+2,feedback=7,termination=none|never sent",
                "k=64,puncture=[1,1,0]|2 entries for each step",
                "k=3|k=6 or more",
                "k=64,puncture=10+00|two messages",
                "k=64,puncture=110+10|one length",
                "lte-tbcc:k=40,e=30|e=40",
                "k=2000,generators=200001+345677|k=1024 or less"
            })
    void impossibleCodesNameWhatWouldWork(String spec, String message) {
        assertThatThrownBy(() -> decoder(code(spec), "viterbi"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k=64,generators=64+74|generators=15+17",
                "k=64,termination=zero,puncture=11+00|catastrophic",
                "k=8,termination=zero,generators=101+111|generators=0b101+0b111",
                "k=8,termination=zero,generators=['101','111']|generators=0b101+0b111",
                "k=8,termination=none,generators=1+5/7|generators=7+5,feedback=7",
                "k=8,termination=none,generators=1+15/13+17/13|generators=13+15+17,feedback=13",
                "k=8,generators=1+5,feedback=7|write the feedback 7",
                "k=8,termination=zero,generators=0o101+0o111|''",
                "k=8,generators=133/171|''",
                "k=8,generators=1+1|''",
                "k=8,generators=7+5,feedback=7,puncture=11+10|''",
                "k=64,puncture=110+101|''"
            })
    void doubtfulCodesGetAWarning(String spec, String message) {
        Arguments arguments = Arguments.parse(new ConvFactory(), "conv:" + spec);
        new ConvFactory().create(arguments);
        assertThat(arguments.warnings())
                .hasSize(message.isEmpty() ? 0 : 1)
                .allMatch(warning -> warning.contains(message));
    }
}
