package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linklab.api.Axis;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

/** The published figures are those of Choi and Lee's papers on sparsely pre-transformed and extended deep polar codes. */
class FollowUpCodesIT extends InstalledPlugins {
    private Spectrum spectrum(String code, int weight) {
        return WeightCounter.upTo(WeightCounter.generatorOf(resolver.code(code)), weight, Watch.NONE);
    }

    @Test
    void sparseCodesHaveThePublishedWeights() {
        assertThat(IntStream.of(4, 6, 8)
                        .mapToObj(spectrum("spp:n=16,k=8,blocks=none,merge=off", 8)::count)
                        .map(Number::intValue))
                .containsExactly(28, 0, 198);
        assertThat(IntStream.of(4, 6, 8)
                        .mapToObj(spectrum("spp:n=16,k=8,blocks=2/1,merge=off", 8)::count)
                        .map(Number::intValue))
                .containsExactly(12, 64, 102);
        assertThat(spectrum("spp:n=128,k=48,blocks=2/1", 16).count(16).intValue())
                .isEqualTo(1624);
        assertThat(resolver.code("spp:n=128,k=48,blocks=2/1").properties())
                .containsEntry("block 1 connection", "57 112")
                .containsEntry("merged rows", "58-71 60-75 78-83 85-98 86-97 89-100 90-96 92-104");
    }

    /** The papers' SNR is 1 / sigma^2, which is Es/N0 plus 3.01 dB. */
    private double bler(String code, String decoder, double snr) {
        double bler = simulate(chain(code, decoder, "", ""), Axis.ESN0, snr - 3.0103, 100)
                .bler();
        System.out.println(code + " " + decoder + " at an SNR of " + snr + " dB: " + bler);
        return bler;
    }

    @Test
    void aSparseCodeHasThePublishedErrorRate() {
        assertThat(bler("spp:n=128,k=48,blocks=2/1", "scl:list=2", 2)).isCloseTo(1.03e-3, withinPercentage(35));
    }

    /** CRC6 is the best CRC at this size. The full comparison is examples/default-design.yaml. */
    @Test
    void theTunedDesignBeatsCaPolar() {
        assertThat(bler("deep-polar:n=128,k=64,design=tuned", "scl:list=8", 2.75))
                .isLessThan(0.9 * bler("ca-polar:n=128,k=64,crc=crc6", "scl:list=8", 2.75));
    }

    /** The paper's plot was read to 0.1 dB, which is a factor of 1.4 here; 100 errors add 1.3. */
    @Test
    void anExtendedCodeReachesThePublishedErrorRateFarAheadOfRepetition() {
        assertThat(bler("deep-polar:e=152,k=100,crc=crc11,extend=on", "scl-ext:list=2", 6.35))
                .isBetween(1e-3 / 1.8, 1e-3 * 1.8);
        assertThat(bler("ca-polar:n=128,e=152,k=100,crc=crc11", "scl:list=2", 6.35))
                .isGreaterThan(6e-3);
    }
}
