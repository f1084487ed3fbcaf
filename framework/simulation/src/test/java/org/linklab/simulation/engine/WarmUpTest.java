package org.linklab.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void theWaitEndsAtTheFirstQuietStep() throws InterruptedException {
        PrimitiveIterator.OfLong compiled =
                LongStream.of(900, 1000, 1060, 1070, 1200).iterator();
        WarmUp.await(compiled::nextLong, 0);
        assertThat(compiled.nextLong()).isEqualTo(1200);
    }

    @Test
    void aCompilerThatNeverRestsIsGivenTwentySteps() throws InterruptedException {
        AtomicLong readings = new AtomicLong();
        WarmUp.await(() -> 100 * readings.incrementAndGet(), 0);
        assertThat(readings).hasValue(21);
    }
}
