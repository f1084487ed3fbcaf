package org.linklab.program;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.Names;
import org.linklab.kernel.ProgramFailure;

/** Answers what a program asks for in the course of a request: a view of its code, random numbers, or the work of an inner decoder. */
public record ProgramQueries(@Nullable Code code, @Nullable RandomSource random, Map<String, Decoder> inner)
        implements UnaryOperator<Message> {
    private static final int MAX_DRAWS = 1 << 20;

    /** Answers for the views of a code alone. */
    public ProgramQueries(@Nullable Code code) {
        this(code, null, Map.of());
    }

    @Override
    public Message apply(Message ask) {
        String what = ask.text("ask");
        try {
            return switch (what) {
                case "generator" -> new Message().with(what, linear().generator());
                case "parity" -> new Message().with(what, linear().generator().dual());
                case "reader" -> new Message().with(reader());
                case "decode" -> decode(ask);
                case "checks" -> checks();
                case "properties" -> new Message().with(what, properties());
                case "normal", "uniform" -> new Message().with(draw(what, ask.whole("count", 1, MAX_DRAWS)));
                default -> throw new ProgramFailure("it asked for '" + Names.brief(what) + "', which is not known");
            };
        } catch (BadInputException e) {
            return new Message().with("refusal", String.valueOf(e.getMessage()));
        }
    }

    private Message decode(Message ask) {
        Decoder decoder = inner.get(ask.text("decoder"));
        if (decoder == null) {
            throw new ProgramFailure("it asked for the decoder '" + Names.brief(ask.text("decoder"))
                    + "', but may ask only for one of its parameters, while it decodes");
        }
        Field received = ask.field("received");
        received.shaped(received.rows(), own().length() * (own().kind() == SignalKind.COMPLEX ? 2 : 1));
        return new ArrayDecoding(own(), decoder, ask).run((block, frames) -> {});
    }

    private Code own() {
        if (code == null) {
            throw new ProgramFailure("it asked for a view of the code, which only a decoder may do");
        }
        return code;
    }

    private LinearCode linear() {
        return own().view(LinearCode.class)
                .orElseThrow(() -> new BadInputException("it needs a binary linear code, and this is none"));
    }

    private String properties() {
        return own().properties().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().replace('\n', ' '))
                .collect(Collectors.joining("\n"));
    }

    /** Row i is the message that is read from the word with a single one at i. */
    private Field reader() {
        LinearCode linear = linear();
        Field matrix = new Field("reader", Field.Type.BYTE, linear.length(), linear.messageBits());
        MessageReader reader = linear.messageReader();
        Bits messages = new Bits(linear.messageBits());
        for (int first = 0; first < linear.length(); first += Signal.FRAMES) {
            int count = Math.min(Signal.FRAMES, linear.length() - first);
            Bits words = new Bits(linear.length());
            for (int frame = 0; frame < count; frame++) {
                words.set(frame, first + frame, 1);
            }
            reader.read(words, messages);
            matrix.putFrames(first, messages, Signal.firstFrames(count));
        }
        return matrix;
    }

    private Message checks() {
        ParityChecks view = own().view(ParityChecks.class)
                .orElseGet(() ->
                        ParityChecks.of(SparseMatrix.of(linear().generator().dual())));
        SparseMatrix matrix = view.checkMatrix();
        int[] ones = IntStream.range(0, matrix.rows())
                .flatMap(row -> Arrays.stream(matrix.row(row)).flatMap(column -> IntStream.of(row, column)))
                .toArray();
        Message answer = new Message()
                .with("rows", matrix.rows())
                .with("columns", matrix.columns())
                .with(Field.of("ones", 2, ones))
                .with(Field.of("sent", 1, view.sentColumns()));
        view.messageColumns().ifPresent(columns -> answer.with(Field.of("message", 1, columns)));
        return answer;
    }

    private Field draw(String what, int count) {
        if (random == null) {
            throw new ProgramFailure("it asked for random numbers, which only a channel may do, while it transmits");
        }
        if (what.equals("normal")) {
            Samples block = new Samples(SignalKind.REAL, count);
            random.fillGaussian(block.values());
            return Field.of(what, block, Signal.ALL_FRAMES);
        }
        Field field = new Field(what, Field.Type.DOUBLE, Signal.FRAMES, count);
        for (int at = 0; at < Signal.FRAMES * count; at++) {
            field.set(at / count, at % count, random.nextDouble());
        }
        return field;
    }
}
