package org.linklab.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ErasureWalkTest {
    /** The last input is lost only if all 16 bits are erased, so e^(-16 snr) is 1e-3. */
    @Test
    void aRepetitionCodeNeedsWhatItsClosedFormSays() {
        assertThat(new ErasureWalk(RateMatching.none(16), 0, 1).neededDb(new int[] {15}))
                .isCloseTo(10 * Math.log10(Math.log(1e3) / 16), within(0.04));
    }

    @Test
    void theRowsOfReedMullerNeedALongListAndThenWin() {
        RateMatching whole = RateMatching.none(128);
        int[] heavy = RateProfile.byRowWeight(RateProfile.nr()).best(64, whole);
        int[] reliable = RateProfile.nr().best(64, whole);
        ErasureWalk alone = new ErasureWalk(whole, 0, 1);
        ErasureWalk list = new ErasureWalk(whole, 0, 128);
        assertThat(alone.neededDb(heavy)).isGreaterThan(alone.neededDb(reliable));
        assertThat(list.neededDb(heavy)).isLessThan(list.neededDb(reliable));
    }
}
