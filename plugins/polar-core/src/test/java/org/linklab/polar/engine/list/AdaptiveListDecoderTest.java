package org.linklab.polar.engine.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;
import org.linklab.polar.engine.Constraints;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class AdaptiveListDecoderTest {
    /** Whole numbers make ties common, and 0 stands for none. */
    @ParameterizedTest
    @CsvSource({"none, 0", "crc6, 0", "none, 1", "crc6, 1", "crc16, 0.5"})
    void bothEnginesGiveTheSameWordsAfterTheSameWork(String crc, double step) {
        Prerequisites.vectorPath();
        RateMatching matching = RateMatching.none(128);
        OuterCheck check = OuterCheck.of(Crc.parse(crc));
        Constraints code = new Constraints(
                56, check, Precoder.placing(RateProfile.nr().best(56 + check.bits(), matching)), matching, 0);
        List<AdaptiveListDecoder> twins =
                List.of(new AdaptiveListDecoder(code, 200), new AdaptiveListDecoder(code, 200));
        Random random = new Random(1);
        Samples llrs = new Samples(SignalKind.LLR, 128);
        Set<Long> lists = new HashSet<>();
        for (int block = 0; block < 6; block++) {
            for (int i = 0; i < llrs.values().length; i++) {
                double llr = 2.3 + Math.sqrt(4.6) * random.nextGaussian();
                llrs.values()[i] = (float) (step == 0 ? llr : step * Math.rint(llr / step));
            }
            List<Decisions> decisions = List.of(new Decisions(56), new Decisions(56));
            IntStream.range(0, 2).forEach(i -> twins.get(i).decode(llrs, Signal.ALL_FRAMES, decisions.get(i), i == 0));
            assertThat(decisions.get(0).messages().words())
                    .isEqualTo(decisions.get(1).messages().words());
            assertThat(decisions.get(0).failures()).isEqualTo(decisions.get(1).failures());
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                lists.add(twins.get(0).namedCounters().get(1).get(frame));
                assertThat(twins.get(0).namedCounters().get(0).get(frame))
                        .isEqualTo(twins.get(1).namedCounters().get(0).get(frame));
            }
        }
        assertThat(lists).contains(4L, 16L, 200L);
    }
}
