package org.linklab.api;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class WorkLimitTest {
    private final WorkLimit limit = new WorkLimit();

    private void block(int frames, int done, IntToDoubleFunction steps) {
        limit.begin(Signal.firstFrames(frames));
        for (int frame = 0; frame < done; frame++) {
            limit.spend(frame, steps.applyAsDouble(frame), "take less");
        }
    }

    @Test
    void aBlockOfSlowFramesIsRefusedAtItsSecond() {
        assertThatThrownBy(() -> block(64, 2, frame -> 5e9))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("take less");
    }

    @Test
    void oneSlowFrameOrFewFramesOrManyBlocksAreNot() {
        assertThatCode(() -> {
                    block(64, 64, frame -> frame == 0 ? 5e10 : 1e6);
                    block(8, 8, frame -> 5e9);
                    block(64, 64, frame -> 1.5e9);
                    block(64, 64, frame -> 1.5e9);
                })
                .doesNotThrowAnyException();
    }
}
