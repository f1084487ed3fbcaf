package org.linklab.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;
import org.linklab.api.analysis.Bound;

class OutageTest {
    private static Optional<Bound> fit(Outage.Form form, int uses, SignalKind symbols, ChannelLaw law) {
        return Outage.fit(
                form,
                new LinkModel(128, 256, uses, uses, SignalKind.BITS, symbols, List.of(), law, false, true),
                Axis.ESN0);
    }

    /** From a separate program, for 128 bits in 128 symbols, of which 8 are pilots in the last column. */
    @ParameterizedTest
    @CsvSource({
        "1, 10, 0.0951626, 0.0959381, 0.11707",
        "1, 20, 0.00995017, 0.0100456, 0.0122521",
        "2, 10, 0.00467884, 0.00486395, 0.00713696",
        "4, 3, 0.00176667, 0.00202588, 0.00448464"
    })
    void givesKnownValues(int antennas, double snr, double plain, double finite, double estimated) {
        ChannelLaw known = ChannelLaw.blockFading(antennas, 128, 0);
        assertThat(fit(Outage.Form.PLAIN, 128, SignalKind.COMPLEX, known)
                        .orElseThrow()
                        .bler(snr)
                        .orElseThrow())
                .isCloseTo(plain, withinPercentage(1e-3));
        assertThat(fit(Outage.Form.FINITE_LENGTH, 128, SignalKind.COMPLEX, known)
                        .orElseThrow()
                        .bler(snr)
                        .orElseThrow())
                .isCloseTo(finite, withinPercentage(1e-3));
        assertThat(fit(Outage.Form.ESTIMATED, 128, SignalKind.COMPLEX, ChannelLaw.blockFading(antennas, 120, 8))
                        .orElseThrow()
                        .bler(snr)
                        .orElseThrow())
                .isCloseTo(estimated, withinPercentage(1e-3));
        assertThat(fit(Outage.Form.ESTIMATED, 128, SignalKind.COMPLEX, known)).isEmpty();
    }

    @Test
    void twoRealSymbolsAreOneComplexSymbolOfTwiceTheEnergy() {
        assertThat(fit(Outage.Form.FINITE_LENGTH, 256, SignalKind.REAL, ChannelLaw.blockFading(1, 256, 0))
                        .orElseThrow()
                        .bler(10 - 10 * Math.log10(2))
                        .orElseThrow())
                .isCloseTo(0.0959381, withinPercentage(1e-3));
        assertThat(fit(Outage.Form.PLAIN, 256, SignalKind.REAL, ChannelLaw.GAUSSIAN))
                .isEmpty();
    }
}
