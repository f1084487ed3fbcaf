package org.linklab.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.Point;

class BatchStreamTest {
    private final List<CompletableFuture<BatchResult<BitSet>>> sent = new ArrayList<>();
    private final BatchStream<Batch.Listing, BitSet> stream = new BatchStream<>();
    /** Runs nothing: a test ends each batch by hand. */
    private final BatchRunner runner = (BatchRunner) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {BatchRunner.class}, (self, method, arguments) -> {
                sent.add(new CompletableFuture<>());
                return sent.get(sent.size() - 1);
            });

    @BeforeEach
    void sendThree() {
        for (int block = 0; block < 3; block++) {
            var unused = stream.send(runner, null, new Batch.Listing(new Point(Axis.EBN0, 0, 1), block, 64));
        }
    }

    @Test
    void resultsAreTakenInTheOrderOfTheirBatches() {
        sent.get(1).complete(new BatchResult<>(new BitSet(), 1));
        assertThat(stream.ready()).isFalse();
        assertThat(stream.underWay()).isEqualTo(2);
        sent.get(0).complete(new BatchResult<>(new BitSet(), 0));
        assertThat(List.of(stream.take().seconds(), stream.take().seconds())).containsExactly(0.0, 1.0);
        assertThat(stream.next().firstBlock()).isEqualTo(2);
    }

    @Test
    void aFaultIsThrownAsItselfAndTheRestCanBeGivenUp() {
        sent.get(0).completeExceptionally(new BadInputException("no"));
        assertThatThrownBy(stream::take).isInstanceOf(BadInputException.class);
        stream.cancel();
        assertThat(sent.subList(1, 3)).allMatch(CompletableFuture::isCancelled);
    }
}
