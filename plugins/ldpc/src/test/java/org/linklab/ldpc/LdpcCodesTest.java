package org.linklab.ldpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.IncrementalRedundancy;
import org.linklab.lanes.Frames;
import org.linklab.testing.Prerequisites;

class LdpcCodesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyLiftingSizeEncodesToASolutionOfItsChecks(int baseGraph) {
        Set<Integer> sizes = new HashSet<>();
        Random random = new Random(1);
        for (int k = 12; k <= LiftedGraph.capacity(baseGraph); ) {
            LiftedGraph graph = new LiftedGraph(baseGraph, k, k);
            sizes.add(graph.lifting);
            long[] word = random.longs(graph.columns).toArray();
            graph.encode(word, graph.columns);
            assertThat(IntStream.range(graph.firstParity, graph.columns)
                            .filter(parity -> Arrays.stream(graph.rowOf(parity))
                                            .mapToLong(column -> word[column])
                                            .reduce(0, (a, b) -> a ^ b)
                                    != 0))
                    .isEmpty();
            k = Math.max(k, graph.lifting * (baseGraph == 1 ? 22 : k > 640 ? 10 : k > 560 ? 9 : k > 192 ? 8 : 6)) + 1;
        }
        assertThat(sizes).hasSize(51);
    }

    @Test
    void motherCodewordsAreThoseOfSrsran() throws IOException {
        Path file = Prerequisites.outsideFile("srsran-ldpc-mother.csv");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(25);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.replace('-', '0').split(",", -1);
            LiftedGraph graph = new LiftedGraph(Integer.parseInt(row[0]), Integer.MAX_VALUE, row[2].length());
            long[] word =
                    Arrays.copyOf(row[2].chars().mapToLong(bit -> bit - '0').toArray(), graph.columns);
            graph.encode(word, graph.columns);
            assertThat(Arrays.stream(word)
                            .skip(2L * Integer.parseInt(row[1]))
                            .mapToObj(Long::toString)
                            .collect(Collectors.joining()))
                    .isEqualTo(row[3]);
        }
    }

    @Test
    void theRawCodeAndTheTransportBlockOfOneSizeDiffer() {
        assertThat(new NrLdpcFactory().create("nr-ldpc:k=64,n=128").properties())
                .containsEntry("lifting size", "11")
                .containsEntry("fillers in a block", "46")
                .containsEntry("decoded graph", "86 checks on 150 bits");
        assertThat(new NrSchFactory().create("nr-sch:a=64,g=128").properties()).containsEntry("lifting size", "14");
    }

    /** The first row of W in G = [I | W], from the standard's table of generators. */
    @ParameterizedTest
    @CsvSource({
        "128,0E69166BEF4C0BC2",
        "256,73F5E8390220CE5136ED68E9F39EB162",
        "512,1D21794A22761FAE59945014257E130D74D60540037940142DADEB9CA25EF12E"
    })
    void ccsdsGeneratorsAreTheStandards(int n, String hex) {
        BitSet row = BitMatrix.generatorOf(new CcsdsFactory().create("ccsds-ldpc:n=" + n))
                .row(0);
        BigInteger value = row.stream()
                .mapToObj(bit -> BigInteger.ONE.shiftLeft(n - 1 - bit))
                .reduce(BigInteger.ZERO, BigInteger::or);
        assertThat(value).isEqualTo(new BigInteger(hex, 16).setBit(n - 1));
    }

    @Test
    void incrementalRoundsAreTheVersionsInTheUsualOrder() {
        Code code = new NrSchFactory().create("nr-sch:a=64,g=128,qm=2");
        Code all = code.view(IncrementalRedundancy.class).orElseThrow().lengthened(4);
        Function<Code, String> word =
                each -> Frames.text(Frames.of(each, 1, Frames.awgn(0)).codewords(), 0);
        assertThat(word.apply(all))
                .isEqualTo(Stream.of(0, 2, 3, 1)
                        .map(rv -> word.apply(new NrSchFactory().create("nr-sch:a=64,g=128,qm=2,rv=" + rv)))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nr-sch:a=64,g=70|cannot carry 80 bits",
                "nr-sch:a=16,g=32|even without noise",
                "nr-sch:a=64,g=127,qm=4|g=128",
                "nr-sch:a=8457,g=12000|a=8458",
                "nr-ldpc:k=64,n=60|cannot carry 64",
                "nr-ldpc:k=4000,n=20000|n=15999"
            })
    void impossibleSizesNameOneThatWorks(String spec, String message) {
        CodeFactory factory = spec.startsWith("nr-sch") ? new NrSchFactory() : new NrLdpcFactory();
        assertThatThrownBy(() -> factory.create(spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aVersionThatCannotBeDecodedAloneGetsAWarning() {
        for (int rv : new int[] {0, 1}) {
            Arguments arguments = Arguments.parse(new NrSchFactory(), "nr-sch:a=400,g=560,rv=" + rv);
            new NrSchFactory().create(arguments);
            assertThat(arguments.warnings()).hasSize(rv);
        }
    }
}
