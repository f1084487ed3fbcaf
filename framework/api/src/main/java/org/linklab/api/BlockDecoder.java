package org.linklab.api;

import java.util.List;

/** A decoder with its decisions and its counters, as every caller drives it. Not for several threads at once. */
public final class BlockDecoder {
    private final Code code;
    private final Decoder decoder;
    private final Decisions decisions;
    private final CounterSums sums;

    /** Takes a decoder that was made for a code. The caller closes it. */
    public BlockDecoder(Code code, Decoder decoder) {
        this.code = code;
        this.decoder = decoder;
        decisions = new Decisions(code.messageBits());
        sums = new CounterSums(decoder);
    }

    /** Makes a block of what the decoder reads: LLRs for a binary code, and else samples. */
    public Samples newInput() {
        return new Samples(code.kind() == SignalKind.BITS ? SignalKind.LLR : code.kind(), code.length());
    }

    /** Decodes some frames of a new block. */
    public Decisions decode(Samples received, long frames) {
        sums.clear();
        return decodeAgain(received, frames);
    }

    /** Decodes frames of the same block from more evidence, and adds the work to what they have cost. */
    public Decisions decodeAgain(Samples received, long frames) {
        decisions.setFailures(0);
        decoder.decode(received, frames, decisions);
        sums.add(decoder, frames);
        return decisions;
    }

    /** Returns the last decisions, which the next call overwrites. */
    public Decisions decisions() {
        return decisions;
    }

    /** Returns what the decoder has counted for this block. */
    public List<Counter> counters() {
        return sums.namedCounters();
    }
}
