package org.linklab.api;

import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A retransmission scheme. Each round sends some positions of one codeword. The receiver combines what it has of
 * each position, puts 0 where it has nothing, and decodes again.
 */
@ConsumerType
public interface Harq {
    /** Returns the code that is encoded and decoded. It may be a lengthened form of the user's code. */
    Code code();

    /** Returns the greatest number of rounds, the first transmission included. */
    int rounds();

    /** Returns the positions of the codeword that a round sends. The first round is 0. */
    int[] positions(int round);

    /** Returns whether rounds go on until the message is right, and not only until the decoder reports success. */
    boolean idealAcknowledgement();

    /**
     * Makes the decoder of {@link #code}. A scheme whose rounds need decoders of their own makes one for each of their codes,
     * and returns a decoder that chooses among them.
     */
    default Decoder decoder(Function<Code, Decoder> decoders) {
        return decoders.apply(code());
    }
}
