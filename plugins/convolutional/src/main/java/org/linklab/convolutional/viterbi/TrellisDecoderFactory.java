package org.linklab.convolutional.viterbi;

import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Trellis;

/** A decoder that works on the trellis of a code. */
public abstract class TrellisDecoderFactory implements DecoderFactory {
    private final long mostNodes;

    /** Takes the most states times steps that the decoder has memory for. */
    protected TrellisDecoderFactory(long mostNodes) {
        this.mostNodes = mostNodes;
    }

    @Override
    public Optional<String> refusal(Code code) {
        Trellis trellis = code.view(Trellis.class).orElse(null);
        if (trellis == null) {
            return Optional.of("it needs a code with a trellis, such as conv");
        }
        int tail = trellis.steps() - code.messageBits() - trellis.crc().bits();
        if (trellis.termination() == Trellis.Termination.ZERO ? Math.pow(2, tail) != trellis.states() : tail != 0) {
            return Optional.of(
                    "it needs a trellis whose tail is as long as its memory if it ends in state 0, and else none");
        }
        long excess = trellis.steps() - mostNodes / trellis.states();
        return excess <= 0
                ? Optional.empty()
                : Optional.of("a trellis of " + trellis.steps() + " steps and " + trellis.states()
                        + " states is too large for it; take k="
                        + (code.messageBits() - excess) + " or less, or a memory of "
                        + (63 - Long.numberOfLeadingZeros(mostNodes / trellis.steps())) + " or less");
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        if (chain.bitsPerGain().orElse(1) > 1 && !chain.reordered() && sentInOrder(chain.code())) {
            arguments.warn("the bits are sent in the order of the trellis, so one fade takes "
                    + chain.bitsPerGain().getAsInt()
                    + " neighbours, which the code corrects poorly; add the stage interleaver");
        }
    }

    private static boolean sentInOrder(Code code) {
        int[] sent = code.view(Trellis.class).map(Trellis::sentOutputs).orElse(new int[0]);
        return IntStream.range(1, sent.length).allMatch(i -> sent[i] > sent[i - 1]);
    }

    static Branches branches(Code code) {
        return new Branches(code.view(Trellis.class).orElseThrow());
    }

    void warnOfUnusedCrc(Code code, Arguments arguments) {
        if (code.view(Trellis.class).orElseThrow().crc().bits() > 0) {
            arguments.warn(name() + " uses the CRC only to detect errors; list-viterbi also corrects with it");
        }
    }
}
