package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;

/** The rules for a code and its encoder. */
final class CodeChecks {
    private static final int POWER_BLOCKS = 32;
    private static final long MAX_MATRIX_ENTRIES = 1 << 24;

    private static final int EXHAUSTIVE_BITS = 12;
    private static final int EXHAUSTIVE_LENGTH = 256;

    private final Code code;

    CodeChecks(Code code) {
        this.code = code;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("declarations", this::declarations),
                new Check("determinism", this::determinism),
                new Check("buffers", this::buffers),
                new Check("independence of frames", this::independence),
                new Check("distinct codewords", this::distinct)));
        if (code.view(LinearCode.class).isPresent()
                && (long) code.length() * code.messageBits() <= MAX_MATRIX_ENTRIES) {
            checks.add(new Check("generator", this::generator));
        }
        if (code.kind() != SignalKind.BITS) {
            checks.add(new Check("unit signal power", this::power));
        }
        checks.addAll(new ViewChecks(code).all());
        return checks;
    }

    private Signal encode(Encoder encoder, Bits messages) {
        Signal codewords = Signal.of(code.kind(), code.length());
        encoder.encode(messages, codewords);
        return codewords;
    }

    private Bits messages(long seed) {
        return Blocks.bits(code.messageBits(), seed);
    }

    private void declarations() {
        require(code.messageBits() >= 1 && code.length() >= 1, "your code needs K and N of at least 1");
        require(code.kind() != SignalKind.LLR, "a codeword is bits or samples, not LLRs");
        require(!Spec.parse(code.defaultDecoder()).name().isEmpty(), "your code names no default decoder");
        require(code.properties() != null, "properties() returns null; return an empty map");
    }

    private void determinism() {
        Encoder used = code.newEncoder();
        Signal first = encode(used, messages(1));
        require(
                Blocks.same(first, encode(code.newEncoder(), messages(1))),
                "two of your encoders give different codewords for one message; use no randomness and no shared state");
        encode(used, messages(2));
        require(
                Blocks.same(first, encode(used, messages(1))),
                "your encoder keeps state from the block before; reset it for each frame");
    }

    private void buffers() {
        Bits messages = messages(1);
        Signal dirty = Blocks.filled(code.kind(), code.length(), 2);
        code.newEncoder().encode(messages, dirty);
        require(Blocks.same(messages, messages(1)), "your encoder changes the messages; leave them as they are");
        require(
                Blocks.same(dirty, encode(code.newEncoder(), messages)),
                "your encoder does not overwrite all of the codeword buffer, which holds the block before");
    }

    private void independence() {
        Signal moved = encode(code.newEncoder(), Blocks.rotated(messages(1), 5).bits());
        require(
                Blocks.same(moved, Blocks.rotated(encode(code.newEncoder(), messages(1)), 5)),
                "a codeword depends on the frame's place in the block, or on other frames; reset state for each frame");
    }

    /** Flips each message bit in turn; any of them that the codeword ignores can never be decoded. */
    private void distinct() {
        Encoder encoder = code.newEncoder();
        Bits messages = messages(1);
        Signal reference = encode(encoder, messages);
        for (int first = 0; first < code.messageBits(); first += Signal.FRAMES) {
            Bits flipped = messages(1);
            int count = Math.min(Signal.FRAMES, code.messageBits() - first);
            for (int frame = 0; frame < count; frame++) {
                flipped.words()[first + frame] ^= 1L << frame;
            }
            long unchanged = Signal.firstFrames(count) & ~Blocks.differing(reference, encode(encoder, flipped));
            require(
                    unchanged == 0,
                    "message bit " + (first + Long.numberOfTrailingZeros(unchanged)) + " does not reach the codeword");
        }
        if (code.messageBits() <= EXHAUSTIVE_BITS && code.length() <= EXHAUSTIVE_LENGTH) {
            allDistinct(encoder);
        }
    }

    private void allDistinct(Encoder encoder) {
        Map<String, Integer> seen = new HashMap<>();
        int count = 1 << code.messageBits();
        for (int first = 0; first < count; first += Signal.FRAMES) {
            Bits messages = new Bits(code.messageBits());
            for (int i = 0; i < messages.length() * Signal.FRAMES; i++) {
                messages.set(
                        i % Signal.FRAMES, i / Signal.FRAMES, ((first + i % Signal.FRAMES) >> (i / Signal.FRAMES)) & 1);
            }
            Signal codewords = encode(encoder, messages);
            Samples values = codewords instanceof Bits bits ? Blocks.llrs(bits, 1) : codewords.samples();
            float[] word = new float[values.rows()];
            for (int frame = 0; frame < Math.min(Signal.FRAMES, count); frame++) {
                values.read(frame, word);
                // Adding zero turns -0.0 into 0.0.
                IntStream.range(0, word.length).forEach(i -> word[i] += 0f);
                Integer other = seen.put(Arrays.toString(word), first + frame);
                require(
                        other == null,
                        "the messages number " + other + " and " + (first + frame) + " share a codeword");
            }
        }
    }

    private void generator() {
        require(
                Blocks.same(encode(code.newEncoder(), new Bits(code.messageBits())), new Bits(code.length())),
                "your code says that it is linear, but the zero message does not give the zero codeword");
        BitMatrix generator = code.view(LinearCode.class).orElseThrow().generator();
        require(
                generator.rows() == code.messageBits() && generator.columns() == code.length(),
                "your generator is " + generator.rows() + " by " + generator.columns() + ", but must be K by N");
        Bits product = new Bits(code.length());
        generator.multiply(messages(1).words(), product.words());
        require(
                Blocks.same(product, encode(code.newEncoder(), messages(1))),
                "your code says that it is linear, but its codewords are not the message times the generator");
        require(
                generator.reduced().rows() == generator.rows(),
                "the rows of your generator are dependent, so two messages share a codeword");
    }

    private void power() {
        Encoder encoder = code.newEncoder();
        double power = IntStream.range(0, POWER_BLOCKS)
                .mapToDouble(
                        seed -> Blocks.power(encode(encoder, messages(seed)).samples()))
                .average()
                .orElseThrow();
        require(
                Math.abs(power - 1) < 0.05,
                "your codewords have a mean power of " + Check.figure(power)
                        + " per sample, not 1; Eb/N0 would be wrong");
    }
}
