package org.linklab.polar;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.LinearCode;
import org.linklab.polar.engine.Constraints;

/**
 * The view of a code as: message, {@link OuterCheck}, {@link Precoder}, polar transform, {@link RateMatching}. To a
 * decoder, each input u_i is then either free, or a constant plus a parity of earlier free inputs (a dynamic frozen
 * bit). Every binary linear code can be seen so. Immutable.
 */
public final class PolarStructure {
    private final int messageBits;
    private final OuterCheck check;
    private final Precoder precoder;
    private final RateMatching matching;
    private final int extraBits;
    private volatile @Nullable Constraints constraints;

    /** Describes a code. */
    public PolarStructure(int messageBits, OuterCheck check, Precoder precoder, RateMatching matching) {
        this(messageBits, check, precoder, matching, 0);
    }

    /** Describes a code that also sends {@code extraBits} further outputs of its precoder, after the codeword. */
    public PolarStructure(int messageBits, OuterCheck check, Precoder precoder, RateMatching matching, int extraBits) {
        if (check.bits() > Long.SIZE) {
            throw new BadInputException("there are " + check.bits() + " CRC bits, but the limit is " + Long.SIZE);
        }
        this.messageBits = messageBits;
        this.check = check;
        this.precoder = precoder;
        this.matching = matching;
        this.extraBits = extraBits;
    }

    /** Returns the code's own structure, or one derived from its generator, padded with zeros to a power of two. */
    public static Optional<PolarStructure> of(Code code) {
        return code.view(PolarStructure.class)
                .or(() -> code.view(LinearCode.class).map(PolarStructure::derive));
    }

    private static PolarStructure derive(LinearCode code) {
        int sent = code.length();
        int length = PolarTransform.lengthFor(sent);
        Constraints.requireTractable(code.messageBits());
        BitMatrix generator = code.generator();
        Precoder precoder = (data, u) -> {
            generator.multiply(data, u);
            PolarTransform.apply(u, length);
        };
        RateMatching padding = RateMatching.of(
                length,
                IntStream.range(0, sent).toArray(),
                IntStream.range(sent, length).toArray());
        return new PolarStructure(code.messageBits(), OuterCheck.of(Crc.NONE), precoder, padding);
    }

    /** Returns the same code with its check bits as dynamic frozen bits, so that every path is a codeword. */
    public PolarStructure withChecksFrozen() {
        if (check.bits() == 0) {
            return this;
        }
        Precoder whole = (message, u) -> {
            long[] data = Arrays.copyOf(message, messageBits + check.bits());
            check.append(data, messageBits);
            precoder.apply(data, u);
        };
        return new PolarStructure(messageBits, OuterCheck.of(Crc.NONE), whole, matching, extraBits);
    }

    /** Returns K. */
    public int messageBits() {
        return messageBits;
    }

    /** Returns the check bits that follow the message. */
    public OuterCheck check() {
        return check;
    }

    /** Returns the map from the message and the check bits to the transform's input. */
    public Precoder precoder() {
        return precoder;
    }

    /** Returns which bits of the transform's output are sent. */
    public RateMatching matching() {
        return matching;
    }

    /** Returns the number of bits sent, the extra ones included. */
    public int sent() {
        return matching.sent() + extraBits;
    }

    /** Returns whether a decoder must decide an input, because earlier ones do not fix it. */
    public boolean isFree(int input) {
        return constraints().isFree(input);
    }

    /** Returns the earlier free inputs whose sum, with {@link #constant}, is an input that is not free. */
    public int[] parents(int input) {
        return constraints().parents(input).clone();
    }

    /** Returns the LLRs that a textbook list of some size computes in a frame, for {@link org.linklab.api.Counter#UPDATES}. */
    public long listUpdates(int size) {
        return constraints().updates(size);
    }

    /** Returns the value, 0 or 1, of an input that is not free when all its parents are 0. */
    public int constant(int input) {
        return constraints().constant(input);
    }

    /**
     * Recovers the message, and then the check bits if {@code data} has room for them, from decided inputs. Each word
     * of both arrays is one bit of 64 frames.
     */
    public void readData(long[] inputs, long[] data) {
        constraints().readData(inputs, data);
    }

    boolean linear() {
        Bits codeword = new Bits(sent());
        newEncoder().encode(new Bits(messageBits), codeword);
        return Arrays.stream(codeword.words()).allMatch(word -> word == 0);
    }

    /** Makes an encoder for one worker. */
    public Encoder newEncoder() {
        long[] data = new long[messageBits + check.bits()];
        long[] u = new long[matching.length() + extraBits];
        return (messages, codewords) -> {
            System.arraycopy(messages.words(), 0, data, 0, messageBits);
            check.append(data, messageBits);
            Arrays.fill(u, 0);
            precoder.apply(data, u);
            PolarTransform.apply(u, matching.length());
            long[] out = codewords.bits().words();
            for (int j = 0; j < matching.sent(); j++) {
                out[j] = u[matching.source(j)];
            }
            System.arraycopy(u, matching.length(), out, matching.sent(), extraBits);
        };
    }

    Constraints constraints() {
        Constraints known = constraints;
        if (known == null) {
            known = new Constraints(messageBits, check, precoder, matching, extraBits);
            constraints = known;
        }
        return known;
    }
}
