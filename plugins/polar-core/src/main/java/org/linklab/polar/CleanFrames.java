package org.linklab.polar;

import java.util.Arrays;
import java.util.Optional;
import org.linklab.api.Bits;
import org.linklab.api.CountsWork;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.ListOutput;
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
    private long clean;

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
        clean = 0;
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
        return decoder.ability(type)
                .map(found -> type == ListOutput.class ? type.cast(new GuardedList((ListOutput) found)) : found);
    }

    /** Where the guard overruled the list, its word is the only candidate. */
    private final class GuardedList implements ListOutput {
        private final ListOutput list;
        private final byte[] word = new byte[candidates.messages().length()];
        private final byte[] first = new byte[word.length];

        GuardedList(ListOutput list) {
            this.list = list;
        }

        private boolean overruled(int frame) {
            if ((clean >>> frame & 1) == 0) {
                return false;
            }
            if (list.candidates(frame) == 0) {
                return true;
            }
            candidates.messages().read(frame, word);
            list.candidate(frame, 0, first);
            return !Arrays.equals(word, first);
        }

        @Override
        public int candidates(int frame) {
            return overruled(frame) ? 1 : list.candidates(frame);
        }

        @Override
        public void candidate(int frame, int rank, byte[] message) {
            if (overruled(frame)) {
                candidates.messages().read(frame, message);
            } else {
                list.candidate(frame, rank, message);
            }
        }

        @Override
        public double metric(int frame, int rank) {
            return overruled(frame) ? 0 : list.metric(frame, rank);
        }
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
