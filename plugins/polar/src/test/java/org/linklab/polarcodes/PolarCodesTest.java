package org.linklab.polarcodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Exports;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.TextFile;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.RateMatching;
import org.linklab.testing.Prerequisites;

class PolarCodesTest {
    private static byte[] bits(String text) {
        byte[] bits = new byte[text.length()];
        IntStream.range(0, bits.length).forEach(i -> bits[i] = (byte) (text.charAt(i) - '0'));
        return bits;
    }

    private static Codec sc(Code code, boolean exact) {
        return new Codec(code, PolarDecoders.list(code, new ListOptions(1, exact, false)));
    }

    @Test
    void exactScGivesAllOfSionnasDecisionsAndMinSumTheKnownShare() throws IOException {
        Path file = Prerequisites.outsideFile("sionna-sc-decode.csv");
        int[] matches = new int[2];
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] row = line.split(",", -1);
            int[] info = IntStream.range(0, row[3].length())
                    .filter(i -> row[3].charAt(i) == '1')
                    .toArray();
            Code code =
                    new PolarFactory().create("polar:n=" + row[1] + ",k=" + row[2] + ",info=" + IndexList.format(info));
            String[] words = row[4].split(" ", -1);
            float[] llrs = new float[words.length];
            IntStream.range(0, llrs.length).forEach(i -> llrs[i] = Float.parseFloat(words[i]));
            matches[0] += Arrays.equals(sc(code, true).decode(llrs), bits(row[5])) ? 1 : 0;
            matches[1] += Arrays.equals(sc(code, false).decode(llrs), bits(row[5])) ? 1 : 0;
        }
        assertThat(matches).containsExactly(30, 23);
    }

    @Test
    void reedMullerRowsAreThoseOfTheTextbook() {
        assertThat(BitMatrix.generatorOf(new ReedMullerFactory().create("rm:m=3,r=1")))
                .isEqualTo(BitMatrix.of("11110000", "11001100", "10101010", "11111111"));
    }

    /** Arikan's recursion by hand at erasure 0.5: z becomes 2z - z^2 and z^2. */
    @Test
    void bitChannelsOfTheBecAreExact() {
        BitChannels view = new PolarFactory()
                .create("polar:n=4,k=2,profile=bec")
                .view(BitChannels.class)
                .orElseThrow();
        double[] capacities = view.bitChannels(new OperatingPoint(Axis.ERASURE, 0.5, 0.5)).stream()
                .mapToDouble(BitChannels.BitChannel::capacity)
                .toArray();
        assertThat(capacities).containsExactly(new double[] {0.0625, 0.4375, 0.5625, 0.9375}, within(1e-12));
    }

    /** The last input of length 2 sees both copies: BPSK at 1/sigma^2 = 0 dB, of capacity 0.485944 and error rate Q(1). */
    @Test
    void theGaussianApproximationIsExactForARepetition() {
        BitChannels view = new PolarFactory()
                .create("polar:n=2,k=1")
                .view(BitChannels.class)
                .orElseThrow();
        BitChannels.BitChannel last = view.bitChannels(new OperatingPoint(Axis.ESN0, 10 * Math.log10(0.25), 0.5))
                .get(1);
        assertThat(last.capacity()).isCloseTo(0.485944, within(1e-6));
        assertThat(last.errorProbability()).isCloseTo(0.158655, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n=64,k=20", "n=16,k=5,info=1+3+6+7+15", "k=20,e=50,matching=shorten"})
    void aSystematicCodeIsTheSameCodeWithItsMessageInView(String size) {
        Code plain = new PolarFactory().create("polar:" + size);
        Code systematic = new PolarFactory().create("polar:systematic=on," + size);
        BitMatrix generator = BitMatrix.generatorOf(systematic);
        assertThat(generator.reduced()).isEqualTo(BitMatrix.generatorOf(plain).reduced());
        RateMatching matching =
                systematic.view(PolarStructure.class).orElseThrow().matching();
        List<Integer> sent =
                IntStream.range(0, matching.sent()).mapToObj(matching::source).toList();
        int[] info = IndexList.parse(systematic.properties().get("information"), matching.length());
        for (int row = 0; row < info.length; row++) {
            for (int j = 0; j < info.length; j++) {
                assertThat(generator.get(row, sent.indexOf(info[j]))).isEqualTo(row == j);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5g", "ga", "bec", "rm"})
    void everyLengthRoundTripsWithoutNoise(String profile) {
        SplittableRandom random = new SplittableRandom(1);
        for (int e = 8; e <= 150; e += 3) {
            String size = "k=" + (1 + random.nextInt(Math.min(e, 128) - 3)) + ",e=" + e
                    + (e > 128 && e % 2 == 0 ? ",n=128" : "");
            Code code = new CaPolarFactory().create("ca-polar:crc=crc3,profile=" + profile + "," + size);
            assertRoundTrip(code, random);
            assertThat(code.length()).isEqualTo(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"n=2,k=1", "n=2,k=2", "n=32768,k=16384", "n=32768,k=32768"})
    void theSmallestAndLargestCodesRoundTrip(String size) {
        assertRoundTrip(new PolarFactory().create("polar:" + size), new SplittableRandom(1));
    }

    private static void assertRoundTrip(Code code, SplittableRandom random) {
        byte[] message = bits(random.ints(code.messageBits(), 0, 2)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining()));
        Codec codec = sc(code, false);
        byte[] codeword = codec.encode(message);
        float[] llrs = new float[codeword.length];
        IntStream.range(0, llrs.length).forEach(i -> llrs[i] = 1 - 2 * codeword[i]);
        assertThat(codec.decode(llrs)).isEqualTo(message);
        assertThat(codec.failed()).isFalse();
    }

    @Test
    void anExportedOrderReadsBackAsTheSameCode(@TempDir Path folder) throws IOException {
        Code code = new PolarFactory().create("polar:n=64,k=20,profile=bec");
        Path file = Files.writeString(
                folder.resolve("order.pc"),
                code.view(Exports.class).orElseThrow().export("pc"));
        assertThat(new PolarFactory()
                        .create("polar:n=64,k=33,profile=\"" + file + "\"")
                        .properties())
                .isEqualTo(
                        new PolarFactory().create("polar:n=64,k=33,profile=bec").properties());
    }

    @Test
    void aff3ctsFileOfThe5gOrderGivesThe5gCode() {
        Path file = Prerequisites.outsideFile("codes/N_1024.pc");
        for (int k = 1; k < 1024; k += 37) {
            assertThat(new PolarFactory()
                            .create("polar:n=1024,k=" + k + ",profile=\"" + file + "\"")
                            .properties())
                    .isEqualTo(new PolarFactory().create("polar:n=1024,k=" + k).properties());
        }
    }

    @Test
    void anyOrderFileGivesACodeOrAClearError() {
        SplittableRandom random = new SplittableRandom(1);
        int accepted = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder("8\nawgn\n0.5\n7 6 5 3 4 2 1 0\n");
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", "8", "-", ",", "\n", "x", "#", " 1e9").get(random.nextInt(8)));
            try {
                Arguments arguments = Arguments.of(
                        new PolarFactory(),
                        Spec.parse("polar:n=8,k=4,profile=o.pc"),
                        name -> new TextFile(name, text.toString()));
                accepted += new PolarFactory().create(arguments).messageBits() / 4;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).contains("o.pc");
            }
        }
        assertThat(accepted).isBetween(100, 2500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n=128,k=125|k=125 and 6 CRC bits are more than n=128",
                "n=100,k=50|write e=100",
                "n=2048,k=50,profile=5g|profile=ga",
                "n=128,k=50,profile=gaa|did you mean 'ga'",
                "n=128,k=50,design-ebn0=2|no effect on profile=5g",
                "n=128,k=50,e=200,matching=shorten|cannot shorten"
            })
    void argumentsThatDoNotFitAreRefused(String arguments, String reason) {
        assertThatThrownBy(() -> new CaPolarFactory().create("ca-polar:" + arguments))
                .hasMessageContaining(reason);
    }
}
