package org.linklab.harq;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Harq;
import org.linklab.api.Parameter;

/**
 * A scheme in which each round sends one stretch of the codeword.
 *
 * @param starts where each round's stretch begins
 * @param lengths how long it is
 */
record Schedule(Code code, List<Integer> starts, List<Integer> lengths, boolean idealAcknowledgement) implements Harq {
    static final int MAX_ROUNDS = 16;
    static final Parameter<String> ACK = Parameter.choice(
                    "ack", "what ends the rounds: a right message, or one that passes the CRC", "ideal", "crc")
            .withDefault("ideal");

    static boolean ideal(Code code, Arguments arguments) {
        boolean ideal = arguments.get(ACK).equals("ideal");
        if (!ideal && code.checkBits() == 0) {
            throw new BadInputException("ack=crc needs a code with a CRC; add one, or use ack=ideal");
        }
        return ideal;
    }

    @Override
    public int rounds() {
        return starts.size();
    }

    @Override
    public int[] positions(int round) {
        return IntStream.range(starts.get(round), starts.get(round) + lengths.get(round))
                .toArray();
    }
}
