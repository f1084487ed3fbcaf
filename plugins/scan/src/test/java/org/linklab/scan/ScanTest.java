package org.linklab.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;
import org.linklab.testkit.DecoderConformance;

class ScanTest extends DecoderConformance {
    @Override
    protected DecoderFactory factory() {
        return new ScanFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("scan", "scan:iterations=1,metric=exact");
    }

    @Override
    protected Map<String, Code> codes() {
        RateMatching all = RateMatching.none(32);
        Crc crc = Crc.parse("none");
        return Map.of(
                "polar (32,16)",
                new PolarCode(
                        new PolarStructure(
                                16,
                                OuterCheck.of(crc),
                                Precoder.placing(RateProfile.nr().best(16, all)),
                                all),
                        Map.of()));
    }

    /** The graph of a single parity check has no loop, so a bit's LLR is its own plus the box sum of the others. */
    @Test
    void onASingleParityCheckItIsExact() {
        Code code = new PolarCode(
                new PolarStructure(
                        3, OuterCheck.of(Crc.NONE), Precoder.placing(new int[] {1, 2, 3}), RateMatching.none(4)),
                Map.of());
        Decoder decoder = factory().create(code, "scan:iterations=1,metric=exact");
        float[] given = {0.3f, -1.2f, 2, 0.7f};
        new Codec(code, decoder).decode(given);
        float[] llrs = new float[4];
        decoder.ability(SoftOutput.class).orElseThrow().codeLlrs(0, llrs);
        for (int i = 0; i < 4; i++) {
            double product = IntStream.range(0, 4)
                            .mapToDouble(j -> Math.tanh(given[j] / 2))
                            .reduce(1, (a, b) -> a * b)
                    / Math.tanh(given[i] / 2);
            assertThat((double) llrs[i]).isCloseTo(given[i] + Math.log((1 + product) / (1 - product)), within(1e-5));
        }
    }
}
