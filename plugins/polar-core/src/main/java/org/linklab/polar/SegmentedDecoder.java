package org.linklab.polar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/** Decodes the blocks of a segmented code one after another. */
final class SegmentedDecoder implements Decoder {
    private record Block(Decoder decoder, Samples llrs, Decisions decisions) {}

    private final Block[] blocks;

    SegmentedDecoder(List<PolarStructure> structures, Function<PolarStructure, Decoder> decoders) {
        blocks = structures.stream()
                .map(each -> new Block(
                        decoders.apply(each),
                        new Samples(SignalKind.LLR, each.sent()),
                        new Decisions(each.messageBits())))
                .toArray(Block[]::new);
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        int read = 0;
        int written = 0;
        for (Block block : blocks) {
            float[] llrs = block.llrs.values();
            System.arraycopy(received.values(), read, llrs, 0, llrs.length);
            read += llrs.length;
            block.decisions.setFailures(0);
            block.decoder.decode(block.llrs, frames, block.decisions);
            long[] message = block.decisions.messages().words();
            System.arraycopy(message, 0, decisions.messages().words(), written, message.length);
            written += message.length;
            decisions.setFailures(decisions.failures() | block.decisions.failures());
        }
    }

    @Override
    public void close() {
        Arrays.stream(blocks).forEach(block -> block.decoder.close());
    }
}
