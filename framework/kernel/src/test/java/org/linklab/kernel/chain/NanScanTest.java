package org.linklab.kernel.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linklab.api.Signal;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class NanScanTest {
    @Test
    void bothTwinsFindANanAnywhereAndTakeInfinityForANumber() {
        Prerequisites.vectorPath();
        float[] values = new float[2 * Signal.FRAMES];
        Arrays.fill(values, Float.NEGATIVE_INFINITY);
        assertThat(NanScan.found(values) || NanScan.scalar(values)).isFalse();
        for (int i = 0; i < values.length; i++) {
            float[] spoilt = values.clone();
            spoilt[i] = Float.intBitsToFloat(i % 2 == 0 ? 0x7FC00000 : 0xFFC00001);
            assertThat(NanScan.found(spoilt) && NanScan.scalar(spoilt)).isTrue();
        }
    }
}
