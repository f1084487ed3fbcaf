package org.linklab.polar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linklab.api.CounterSums;
import org.linklab.api.CountsWork;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/** Decodes the blocks of a segmented code one after another. */
final class SegmentedDecoder implements Decoder {
    private record Block(Decoder decoder, Samples llrs, Decisions decisions) {}

    private final Block[] blocks;
    private final CounterSums counters;

    SegmentedDecoder(List<PolarStructure> structures, Function<PolarStructure, Decoder> decoders) {
        blocks = structures.stream()
                .map(each -> new Block(
                        decoders.apply(each),
                        new Samples(SignalKind.LLR, each.sent()),
                        new Decisions(each.messageBits())))
                .toArray(Block[]::new);
        counters = new CounterSums(Arrays.stream(blocks).map(Block::decoder).toArray(Decoder[]::new));
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        int read = 0;
        int written = 0;
        for (Block block : blocks) {
            float[] llrs = block.llrs.values();
            System.arraycopy(received.values(), read, llrs, 0, llrs.length);
            read += llrs.length;
            block.decisions.setFailures(0);
            block.decoder.decode(block.llrs, frames, block.decisions);
            counters.add(block.decoder, frames);
            long[] message = block.decisions.messages().words();
            System.arraycopy(message, 0, decisions.messages().words(), written, message.length);
            written += message.length;
            decisions.setFailures(decisions.failures() | block.decisions.failures());
        }
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        if (type == CountsWork.class) {
            return counters.namedCounters().stream()
                    .filter(counter -> counter.name().equals(CounterSums.WORK))
                    .findFirst()
                    .map(work -> type.cast((CountsWork) work::get));
        }
        return type == NamedCounters.class ? Optional.of(type.cast(counters)) : Optional.empty();
    }

    @Override
    public void close() {
        Arrays.stream(blocks).forEach(block -> block.decoder.close());
    }
}
