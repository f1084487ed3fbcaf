package org.linklab.harq;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.Harq;

/**
 * The rounds of a {@link Growth}. A codeword has the bits of the transform round by round, and last the extra bits that the
 * first round may have.
 *
 * @param codes what has been sent after each round; the first is the user's code
 */
record Extension(List<Code> codes, int extraBits, boolean idealAcknowledgement) implements Harq {
    @Override
    public Code code() {
        return codes.get(codes.size() - 1);
    }

    @Override
    public int rounds() {
        return codes.size();
    }

    /** Returns where a round's bits of the transform end. */
    int end(int round) {
        return codes.get(round).length() - extraBits;
    }

    @Override
    public int[] positions(int round) {
        return round > 0
                ? IntStream.range(end(round - 1), end(round)).toArray()
                : IntStream.concat(IntStream.range(0, end(0)), IntStream.range(end(rounds() - 1), code().length()))
                        .toArray();
    }

    @Override
    public Decoder decoder(Function<Code, Decoder> decoders) {
        return new RoundDecoder(this, codes.stream().map(decoders).toArray(Decoder[]::new));
    }
}
