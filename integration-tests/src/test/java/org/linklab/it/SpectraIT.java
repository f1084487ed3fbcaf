package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.coding.BitMatrix;
import org.linklab.kernel.chain.Chain;
import org.linklab.simulation.results.Curve;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

class SpectraIT extends InstalledPlugins {
    private BitMatrix generator(String code) {
        return WeightCounter.generatorOf(resolver.code(code));
    }

    /** Table I of Choi and Lee, "Deep Polar Codes": the words of weight 4, 8, 12 and 16. The rest mirror them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "polar:n=32,k=11,profile=bec|0|76|192|1510",
                "polar:n=32,k=11,info=7+11+15+21+23+26+27+28+29+30+31|0|40|336|1294",
                "dp-32-11|0|20|416|1174",
                "polar:n=32,k=15,profile=bec|8|444|6328|19206",
                "polar:n=32,k=15,info=7+11+13+14+15+19+21+22+23+25+26+27+29+30+31|0|364|6720|18598",
                "dp-32-15|0|300|6976|18214"
            })
    void givesThePapersWeightDistributions(String code, long four, long eight, long twelve, long sixteen) {
        Spectrum spectrum = WeightCounter.all(generator(code), Watch.NONE);
        assertThat(IntStream.rangeClosed(0, 8)
                        .mapToObj(i -> spectrum.count(4 * i).longValue()))
                .containsExactly(1L, four, eight, twelve, sixteen, twelve, eight, four, 1L);
        assertThat(spectrum.counts().keySet()).allMatch(weight -> weight % 4 == 0);
    }

    /** Counted by a separate program. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dp-32-11|8|20",
                "dp-32-15|8|300",
                "dp-128-29|32|1836",
                "dp-128-64|8|16",
                "ca-dp-128-64|12|38",
                "dp-128-32|24|352",
                "dp-128-56|16|7704",
                "dp-128-96|8|57904",
                "dp-128-29-parallel|32|1996",
                "dp-128-64-parallel|16|24856",
                "dp-64-16|16|28",
                "dp-128-16|32|12",
                "dp-256-16|64|4",
                "ca-dp-64-16|16|11",
                "ca-dp-128-16|32|2",
                "ca-dp-256-16|96|208",
                "pac-128-29|32|324",
                "pac-128-64|16|3120",
                "ca-polar:n=128,k=64,crc=crc6|8|19",
            })
    void findsTheDistanceAndItsMultiplicity(String code, int distance, long words) {
        Spectrum spectrum = WeightCounter.minimumDistance(generator(code), Watch.NONE);
        assertThat(spectrum.counts()).isEqualTo(Map.of(0, BigInteger.ONE, distance, BigInteger.valueOf(words)));
    }

    @Test
    void theUnionBoundLiesJustAboveMlOnAGoodChannel() {
        Chain chain = chain("dp-32-11", "ml", "qpsk", "awgn");
        double union = BoundCurves.of(Bounds.in(catalogue), List.of("union"), List.of(chain), Axis.ESN0)
                .over(List.of(2.5))
                .get(0)
                .bler()
                .get(0);
        assertThat(simulate(chain, Axis.ESN0, 2.5, 300).bler()).isBetween(0.5 * union, union);
    }

    @Test
    void boundsAreDrawnForEachSizeThatTheyFitAndRefusedIfTheyFitNone() {
        Chain faded = chain("dp-128-96", "", "", "rayleigh");
        List<Chain> chains = List.of(
                chain("dp-128-64", "", "", ""),
                chain("pac-128-64", "", "qpsk", ""),
                chain("ca-boss-64-16", "", "", ""),
                faded);
        assertThat(BoundCurves.of(Bounds.in(catalogue), List.of("Meta-Converse"), chains, Axis.EBN0)
                        .over(List.of(1.0, 3.0)))
                .extracting(Curve::label)
                .containsExactly("Meta-converse (128,64)", "Meta-converse (64,16), binary inputs");
        for (String name : BoundCurves.names(Bounds.in(catalogue))) {
            assertThatThrownBy(() -> BoundCurves.of(Bounds.in(catalogue), List.of(name), List.of(faded), Axis.EBN0))
                    .hasMessageContaining("no chain here");
        }
    }
}
