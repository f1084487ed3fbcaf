package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.Series;

/** A bound is drawn as one only for chains that it bounds, and each different bound is drawn. */
class BoundsOfChainsIT extends InstalledPlugins {
    private List<Curve> curves(String names, Chain... chains) {
        return Curve.joined(
                BoundCurves.of(Bounds.in(catalogue), List.of(names.split(",", -1)), List.of(chains), Axis.EBN0)
                        .over(List.of(7.0))
                        .stream());
    }

    @Test
    void aBoundThatAssumesExactLlrsSaysSoBesideAQuantiser() {
        assertThat(curves("union,rcu,meta_converse", chain("rm:m=4,r=1", "ml", "", "", "quantiser:bits=1")))
                .extracting(curve -> curve.label().endsWith(", unquantised"))
                .containsExactly(true, true, false);
        assertThat(curves("union,rcu", chain("rm:m=4,r=1", "ml", "", "", "interleaver")))
                .noneMatch(curve ->
                        curve.label().contains("without") || curve.label().contains("unquantised"));
    }

    /** The code has 7 words of weight 3, 7 of weight 4 and 1 of weight 7, and QPSK spends an eighth on a padding bit. */
    @Test
    void aPaddingBitGivesQpskAUnionBoundOfItsOwnInEitherOrder() {
        Chain bpsk = chain("polar:n=8,k=4,e=7", "ml", "bpsk", "");
        Chain qpsk = chain("polar:n=8,k=4,e=7", "ml", "qpsk", "");
        for (List<Curve> both : List.of(curves("union", bpsk, qpsk), curves("union", qpsk, bpsk))) {
            assertThat(both.stream()
                            .sorted(Comparator.comparing(Curve::label))
                            .mapToDouble(curve -> curve.bler().get(0))
                            .toArray())
                    .containsExactly(new double[] {1.08e-3, 2.36e-3}, within(6e-6));
        }
    }

    @Test
    void twoCodesOfOneNameKeepTwoCurves(@TempDir Path folder) throws IOException {
        List<Curve> curves = new ArrayList<>();
        for (String rows : List.of("1 1 0 0\n0 0 1 1\n", "1 1 1 0\n0 1 1 1\n")) {
            Files.writeString(folder.resolve("g.txt"), rows);
            curves.addAll(curves("union", chain("linear:generator=" + folder.resolve("g.txt"), "ml", "", "")));
        }
        assertThat(Curve.joined(curves.stream()))
                .extracting(Curve::label)
                .doesNotHaveDuplicates()
                .hasSize(2);
    }

    @Test
    void aBoundForBinaryInputsSaysSoBesideRealCodewords() {
        assertThat(curves("meta_converse", chain("ca-boss-64-16", "", "", ""))
                        .get(0)
                        .label())
                .endsWith(", binary inputs");
    }

    @Test
    void aCurveSpeaksOnlyOfTheLinkThatItWasDrawnFor() {
        List<Chain> chains = Stream.of("bpsk", "qpsk", "qam:order=16")
                .map(modulator -> chain("rm:m=4,r=1", "ml", modulator, ""))
                .toList();
        for (String name : List.of("meta_converse", "union")) {
            assertThat(BoundCurves.of(Bounds.in(catalogue), List.of(name), chains, Axis.ESN0)
                            .over(List.of(0.0)))
                    .extracting(curve -> chains.stream()
                            .map(chain -> BoundCurves.speaksOf(
                                    Bounds.in(catalogue),
                                    curve,
                                    chain.description(),
                                    Axis.ESN0,
                                    chains.stream()
                                            .map(each ->
                                                    new Series("", each.description(), Axis.ESN0, 1, List.of(), ""))
                                            .toList()))
                            .toList())
                    .containsExactly(List.of(true, false, false), List.of(false, true, false));
        }
    }

    @Test
    void aConstellationGetsItsOwnNormalApproximationAndTheBscGetsOne() {
        assertThat(curves(
                        "normal_approx,normal_approx_bicm",
                        chain("dp-128-64", "", "qam:order=16", ""),
                        chain("dp-128-64", "", "8psk", ""),
                        chain("dp-128-64", "", "", "")))
                .extracting(Curve::label)
                .containsExactly(
                        "Normal approximation (128,64), 16-qam",
                        "Normal approximation (128,64), 8psk",
                        "Normal approximation (128,64)",
                        "Normal approximation, BICM (128,64), 16-qam",
                        "Normal approximation, BICM (128,64), 8psk");
        assertThat(BoundCurves.of(
                                Bounds.in(catalogue),
                                List.of("normal_approx"),
                                List.of(chain("dp-128-64", "", "", "bsc")),
                                Axis.CROSSOVER)
                        .over(List.of(0.05))
                        .get(0)
                        .bler())
                .hasSize(1);
    }

    @Test
    void aPuncturedChainHasTheBoundOfTheBitsThatItSendsAndAChannelWithMemoryHasNone() {
        assertThat(curves("meta_converse", chain("dp-128-64", "", "", "", "puncture:pattern=1110")))
                .extracting(Curve::label)
                .containsExactly("Meta-converse (96,64)");
        assertThatThrownBy(() -> curves("normal_approx", chain("dp-128-64", "", "equaliser", "isi:taps=[1,1]")))
                .hasMessageContaining("no chain here");
    }
}
