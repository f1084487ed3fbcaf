package org.linklab.nrpolar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Bits;
import org.linklab.api.Encoder;
import org.linklab.api.coding.LinearCode;
import org.linklab.polar.PolarSegments;
import org.linklab.polar.PolarStructure;

/** Polar blocks sent one after another, each with its part of the message, and then zeros up to the length. */
record SegmentedCode(List<PolarStructure> blocks, int length, Map<String, String> properties) implements LinearCode {
    private record Part(Encoder encoder, Bits message, Bits codeword) {}

    @Override
    public int messageBits() {
        return blocks.stream().mapToInt(PolarStructure::messageBits).sum();
    }

    @Override
    public int checkBits() {
        return blocks.stream().mapToInt(block -> block.check().bits()).sum();
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        return type == PolarSegments.class
                ? Optional.of(type.cast(new PolarSegments(blocks)))
                : LinearCode.super.view(type);
    }

    @Override
    public Encoder newEncoder() {
        Part[] parts = blocks.stream()
                .map(block -> new Part(block.newEncoder(), new Bits(block.messageBits()), new Bits(block.sent())))
                .toArray(Part[]::new);
        return (messages, codewords) -> {
            long[] out = codewords.bits().words();
            int read = 0;
            int written = 0;
            for (Part part : parts) {
                System.arraycopy(messages.words(), read, part.message.words(), 0, part.message.length());
                part.encoder.encode(part.message, part.codeword);
                System.arraycopy(part.codeword.words(), 0, out, written, part.codeword.length());
                read += part.message.length();
                written += part.codeword.length();
            }
            Arrays.fill(out, written, length, 0);
        };
    }
}
