package org.linklab.program;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.InputFile;
import org.linklab.kernel.ProgramFailure;

/** A program's codes. One that is given by a matrix is encoded here, and gets every decoder of linear codes. */
final class ProgramCodes extends ProgramFactory implements CodeFactory {
    private static final int MAX_LENGTH = 1 << 16;

    ProgramCodes(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public Code create(Arguments arguments) {
        ProcessPool.Setup setup = setup(arguments);
        Message answer = pool.create(setup);
        Map<String, String> properties = pairs(answer.text("properties"));
        if (answer.has("base")) {
            pool.release(setup);
            Code base = arguments.code(
                    Spec.parse(answer.text("base")),
                    name -> new InputFile(name, answer.text(name).getBytes(StandardCharsets.UTF_8)));
            base.properties().forEach(properties::putIfAbsent);
            return new Based(base, answer.has("decoder") ? answer.text("decoder") : base.defaultDecoder(), properties);
        }
        String decoder = answer.has("decoder") ? answer.text("decoder") : "osd";
        if (!answer.has("generator") && !answer.has("parity")) {
            return new Encoded(
                    answer.whole("k", 1, MAX_LENGTH),
                    answer.whole("n", 1, MAX_LENGTH),
                    signal(answer, SignalKind.BITS, SignalKind.REAL, SignalKind.COMPLEX),
                    decoder,
                    properties,
                    (messages, codewords) -> pool.call(
                                    setup, Message.to("encode").with(Field.of("messages", messages, Signal.ALL_FRAMES)))
                            .field("codewords")
                            .getBlock(codewords));
        }
        pool.release(setup);
        Optional<BitMatrix> parity =
                answer.has("parity") ? Optional.of(answer.field("parity").bitMatrix()) : Optional.empty();
        BitMatrix generator = answer.has("generator")
                ? answer.field("generator").bitMatrix()
                : parity.orElseThrow().dual();
        parity.ifPresent(checks -> requireSameCode(generator, checks));
        return new Linear(LinearCode.of(generator), parity.map(SparseMatrix::of), decoder, properties);
    }

    private static void requireSameCode(BitMatrix generator, BitMatrix parity) {
        if (parity.columns() != generator.columns() || !parity.dual().reduced().equals(generator.reduced())) {
            throw new ProgramFailure("its generator and its parity checks are those of different codes");
        }
    }

    private record Encoded(
            int messageBits,
            int length,
            SignalKind kind,
            String defaultDecoder,
            Map<String, String> properties,
            Encoder newEncoder)
            implements Code {}

    private record Linear(
            LinearCode plain, Optional<SparseMatrix> checks, String defaultDecoder, Map<String, String> properties)
            implements LinearCode {
        @Override
        public int messageBits() {
            return plain.messageBits();
        }

        @Override
        public int length() {
            return plain.length();
        }

        @Override
        public BitMatrix generator() {
            return plain.generator();
        }

        @Override
        public Encoder newEncoder() {
            return plain.newEncoder();
        }

        @Override
        public <V> Optional<V> view(Class<V> type) {
            return type == ParityChecks.class
                    ? checks.map(ParityChecks::of).map(type::cast)
                    : LinearCode.super.view(type);
        }
    }

    /** An installed code, for which the program has computed the files. */
    private record Based(Code base, String defaultDecoder, Map<String, String> properties) implements Code {
        @Override
        public int messageBits() {
            return base.messageBits();
        }

        @Override
        public int length() {
            return base.length();
        }

        @Override
        public SignalKind kind() {
            return base.kind();
        }

        @Override
        public int checkBits() {
            return base.checkBits();
        }

        @Override
        public Encoder newEncoder() {
            return base.newEncoder();
        }

        @Override
        public <V> Optional<V> view(Class<V> type) {
            return base.view(type);
        }
    }
}
