package org.linklab.kernel.chain;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.random.BlockRandom;

/** The source and the encoder. */
@Singleton
public final class Sender {
    private final Encoder encoder;
    private final String title;
    private final Activity activity;
    private final BlockRandom random = new BlockRandom(BlockRandom.Purpose.MESSAGES);
    private final Bits messages;
    private final Bits copy;
    private final Signal codewords;
    private final Signal rivals;

    @Inject
    Sender(Code code, Encoder encoder, Parts parts, Activity activity) {
        this.encoder = encoder;
        this.title = parts.code().title();
        this.activity = activity;
        messages = new Bits(code.messageBits());
        copy = new Bits(code.messageBits());
        codewords = Signal.of(code.kind(), code.length());
        rivals = Signal.of(code.kind(), code.length());
    }

    /** Draws and encodes the messages of a block. */
    void send(Point point, long block) {
        activity.enter(Step.SOURCE);
        random.start(point.seed(), point.x(), block);
        long[] words = messages.words();
        for (int i = 0; i < words.length; i++) {
            words[i] = random.nextLong();
        }
        encode(Step.ENCODE, messages, codewords);
    }

    /** Encodes given messages. */
    public void send(Bits given) {
        System.arraycopy(given.words(), 0, messages.words(), 0, messages.length());
        encode(Step.ENCODE, messages, codewords);
    }

    public Bits messages() {
        return messages;
    }

    public Signal codewords() {
        return codewords;
    }

    /** Returns the codewords of the messages that a decoder chose. */
    public Signal codewordsOf(Bits decoded) {
        encode(Step.COUNT, decoded, rivals);
        return rivals;
    }

    private void encode(Step step, Bits from, Signal to) {
        // The encoder gets a copy, so that one which works in place cannot change what errors are counted against.
        System.arraycopy(from.words(), 0, copy.words(), 0, copy.length());
        activity.enter(step, title);
        encoder.encode(copy, to);
        if (to instanceof Samples samples) {
            activity.requireNumbers(samples);
        }
    }
}
