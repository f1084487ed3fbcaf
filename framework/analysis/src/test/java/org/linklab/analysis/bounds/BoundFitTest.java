package org.linklab.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.SignalKind;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.results.Curve;

class BoundFitTest {
    private static ChainDescription chain(String modulator, String channel, int uses) {
        ChainSpec spec = new ChainSpec("c", "d", modulator, channel, List.of(), "");
        return new ChainDescription(spec, spec, 128, 64, uses, List.of(), Map.of());
    }

    /** The reference table has 1.18195e-5 for (128,64) at Eb/N0 = 3 dB. */
    @ParameterizedTest
    @CsvSource({"bpsk,128,EBN0,3", "bpsk,128,ESN0,-0.0103", "qpsk,64,EBN0,3", "qpsk,64,ESN0,3"})
    void convertsTheAxis(String modulator, int uses, Axis axis, double x) {
        BoundFit fit = BoundFit.of(Bound.META_CONVERSE, chain(modulator, "awgn", uses), axis)
                .orElseThrow();
        assertThat(fit.bler(x).orElseThrow()).isCloseTo(1.18195e-5, withinPercentage(0.1));
        assertThat(fit.reach(1.18195e-5).orElseThrow()).isCloseTo(x, within(2e-3));
    }

    @Test
    void doesNotSpeakOfOtherChannelsOrModulators() {
        assertThat(BoundFit.of(Bound.RCU, chain("qam:order=16", "awgn", 32), Axis.EBN0))
                .isEmpty();
        assertThat(BoundFit.of(Bound.RCU, chain("bpsk", "rayleigh", 128), Axis.EBN0))
                .isEmpty();
        assertThat(BoundFit.of(Bound.DT, chain("bpsk", "awgn", 128), Axis.EBN0)).isEmpty();
    }

    /** Eight complex symbols are 16 real uses, and carry twice the energy of a real use each. */
    @Test
    void aComplexCodeHasTwoRealUsesInASymbol() {
        ChainSpec spec = new ChainSpec("any", "any", "none", "awgn", List.of(), "");
        ChainDescription complex =
                new ChainDescription(spec, spec, 8, 5, 8, Optional.of(SignalKind.COMPLEX), List.of(), Map.of());
        assertThat(BoundFit.of(Bound.SPHERE_PACKING_1959, complex, Axis.EBN0))
                .contains(new BoundFit(Bound.SPHERE_PACKING_1959, 16, 5, 0));
        assertThat(BoundFit.of(Bound.SPHERE_PACKING_1959, complex, Axis.ESN0)
                        .orElseThrow()
                        .offset())
                .isCloseTo(2.0412, within(1e-4));
        assertThat(BoundCurves.speaksOf(
                        new Curve("sphere_packing_1959", "", 8, 5, List.of(), List.of()), complex, Axis.EBN0))
                .isFalse();
    }
}
