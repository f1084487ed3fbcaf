package org.linklab.polar;

import java.util.Optional;
import org.linklab.api.Bits;
import org.linklab.api.CountsWork;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Samples;
import org.linklab.polar.engine.list.ListDecoder;

/**
 * Guards a decoder with the exact metric against underflow. Where the signs of a frame spell a codeword, exact
 * arithmetic follows that word at every step. But the check node multiplies small LLRs, and a double cannot hold the
 * difference that their product makes to a metric. Min-sum SC has no such products, so it finds those words.
 */
class CleanFrames implements Decoder {
    private final Decoder decoder;
    private final Decoder signs;
    private final Encoder encoder;
    private final Decisions candidates;
    private final Bits words;

    CleanFrames(PolarStructure structure, Decoder decoder) {
        this.decoder = decoder;
        signs = new ListDecoder(structure.constraints(), new ListOptions(1, false, false));
        encoder = structure.newEncoder();
        candidates = new Decisions(structure.messageBits());
        words = new Bits(structure.sent());
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        decoder.decode(received, frames, decisions);
        signs.decode(received, frames, candidates);
        encoder.encode(candidates.messages(), words);
        long clean = 0;
        for (long left = frames; left != 0; left &= left - 1) {
            clean |= spellsTheCandidate(received, Long.numberOfTrailingZeros(left)) ? Long.lowestOneBit(left) : 0;
        }
        candidates.setFailures(0);
        decisions.take(candidates, clean);
    }

    private boolean spellsTheCandidate(Samples received, int frame) {
        for (int i = 0; i < words.length(); i++) {
            if ((1 - 2 * words.get(frame, i)) * received.get(frame, i) <= 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        return decoder.ability(type);
    }

    @Override
    public void close() {
        decoder.close();
    }

    /** The same for a decoder that counts its work, whose callers may cast it. */
    static final class Counting extends CleanFrames implements CountsWork {
        private final CountsWork counter;

        <D extends Decoder & CountsWork> Counting(PolarStructure structure, D decoder) {
            super(structure, decoder);
            counter = decoder;
        }

        @Override
        public long work(int frame) {
            return counter.work(frame);
        }
    }
}
