package org.linklab.program;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;

/** A program's modulators. */
final class ProgramModulators extends ProgramFactory implements ModulatorFactory {
    private static final int MAX_BITS = 64;

    ProgramModulators(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public Modulator create(Arguments arguments) {
        ProcessPool.Setup setup = setup(arguments);
        Message answer = pool.create(setup);
        return new Remote(
                pool,
                setup,
                answer,
                answer.whole("bits_per_symbol", 1, MAX_BITS),
                signal(answer, SignalKind.REAL, SignalKind.COMPLEX),
                answer.on("uses_gains"));
    }

    private record Remote(
            ProcessPool pool,
            ProcessPool.Setup setup,
            Message created,
            int bitsPerSymbol,
            SignalKind kind,
            boolean usesGains)
            implements Modulator, TakesPriors {
        @Override
        public <A> Optional<A> ability(Class<A> type) {
            return type == TakesPriors.class && !created.on("priors")
                    ? Optional.empty()
                    : Modulator.super.ability(type).or(() -> ProgramProbe.of(pool, setup, created, type));
        }

        @Override
        public Set<String> needs() {
            return Set.copyOf(names(created, "needs"));
        }

        @Override
        public List<Double> alphabet() {
            if (!created.has("alphabet")) {
                return List.of();
            }
            Field points = created.field("alphabet").shaped(1 << bitsPerSymbol, kind == SignalKind.COMPLEX ? 2 : 1);
            return IntStream.range(0, points.rows() * points.columns())
                    .mapToObj(i -> points.get(i / points.columns(), i % points.columns()))
                    .toList();
        }

        @Override
        public Waveform waveform(int bits) {
            if (!created.on("shapes")) {
                return Modulator.super.waveform(bits);
            }
            Message answer = pool.call(setup, Message.to("waveform").with("bit_count", bits));
            Shape shape = Shape.of(kind, answer.whole("length", 1, MAX_SIZE))
                    .withStreams(answer.whole("streams", 1, MAX_SIZE, 1));
            return new Waveform(
                    answer.whole("bit_count", bits, MAX_SIZE, bits),
                    shape,
                    answer.has("energy") ? answer.number("energy") : (double) shape.streams() * shape.length());
        }

        /** A demapper that is told of the channel is trusted with the size of what that puts out. */
        @Override
        public Optional<String> refusal(Shape sent, Shape received) {
            return needs().isEmpty() && !created.on("any_size")
                    ? Modulator.super.refusal(sent, received)
                    : Optional.empty();
        }

        @Override
        public void modulate(Bits bits, Samples symbols) {
            Message request = Message.to("modulate")
                    .with(Field.of("bits", bits, Signal.ALL_FRAMES))
                    .with("streams", symbols.shape().streams())
                    .with("length", symbols.shape().length());
            pool.call(setup, request).field("symbols").getBlock(symbols);
        }

        @Override
        public void demodulate(Samples received, Samples llrs) {
            demodulate(about("demodulate", received, Signal.ALL_FRAMES), Signal.ALL_FRAMES, llrs);
        }

        @Override
        public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
            demodulate(
                    about("demodulate", received, frames).with(Field.of("priors", priors, frames)), frames, extrinsic);
        }

        private void demodulate(Message request, long frames, Samples llrs) {
            pool.call(setup, request.with("bit_count", llrs.length()))
                    .field("llrs")
                    .shaped(Long.bitCount(frames), llrs.length())
                    .getFrames(0, llrs, frames);
        }
    }
}
