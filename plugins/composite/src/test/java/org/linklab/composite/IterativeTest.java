package org.linklab.composite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.FrameDecoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class IterativeTest {
    private static final Code TWICE = LinearCode.of(BitMatrix.of("11"));

    /** The a posteriori LLR of either copy of a bit is the sum of the two. */
    private static final class Sum extends FrameDecoder implements SoftOutput {
        private final float[] sums = new float[Signal.FRAMES];

        @Override
        protected boolean decodeFrame(float[] received, byte[] message) {
            sums[frameUnderWay()] =
                    Math.max(-1e9f, Math.min(1e9f, received[0])) + Math.max(-1e9f, Math.min(1e9f, received[1]));
            message[0] = (byte) (sums[frameUnderWay()] < 0 ? 1 : 0);
            return true;
        }

        @Override
        public void messageLlrs(int frame, float[] llrs) {
            Arrays.fill(llrs, sums[frame]);
        }

        @Override
        public void codeLlrs(int frame, float[] llrs) {
            Arrays.fill(llrs, sums[frame]);
        }
    }

    private static IterativeDecoder decoder() {
        Sum inner = new Sum();
        return new IterativeDecoder(TWICE, inner, inner, 3);
    }

    @Test
    void keepsTheContracts() {
        assertThat(Checks.decoder(TWICE, IterativeTest::decoder))
                .allSatisfy(Check::run)
                .extracting(Check::name)
                .contains("feedback");
    }

    @Test
    void eachPassTellsTheDemapperWhatTheOtherCopySaidAndTheLastOneDecides() {
        IterativeDecoder decoder = decoder();
        List<Float> told = new ArrayList<>();
        decoder.connect((extrinsic, frames) -> {
            told.addAll(List.of(extrinsic.get(0, 0), extrinsic.get(0, 1)));
            Samples llrs = new Samples(SignalKind.LLR, 2);
            llrs.write(0, new float[] {1, -5});
            return llrs;
        });
        assertThat(new Codec(TWICE, decoder).decode(new float[] {2, 3})).containsExactly(1);
        assertThat(told).containsExactly(3f, 2f, -5f, 1f);
    }
}
