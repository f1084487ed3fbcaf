package org.linklab.program;

import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;

/** A program's stages. */
final class ProgramStages extends ProgramFactory implements StageFactory {
    ProgramStages(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public boolean lossless() {
        return declaration.trait("lossless").contains("on");
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        ProcessPool.Setup setup = new ProcessPool.Setup(
                arguments, null, declaration.create(arguments).with("length", length));
        Message created = pool.create(setup);
        return new Remote(pool, setup, created, created.whole("sent_length", 0, MAX_SIZE, length));
    }

    private record Remote(ProcessPool pool, ProcessPool.Setup setup, Message created, int sentLength)
            implements Stage, Resizes, ForwardsPriors {
        @Override
        public <A> Optional<A> ability(Class<A> type) {
            return type == ForwardsPriors.class && !created.on("priors")
                    ? Optional.empty()
                    : Stage.super.ability(type).or(() -> ProgramProbe.of(pool, setup, created, type));
        }

        @Override
        public void send(Bits bits, Bits sent) {
            pass("send", "bits", bits, sent);
        }

        @Override
        public void receive(Samples sentLlrs, Samples llrs) {
            pass("receive", "llrs", sentLlrs, llrs);
        }

        @Override
        public void forward(Samples priors, Samples forwarded) {
            pass("forward", "priors", priors, forwarded);
        }

        private void pass(String verb, String field, Signal from, Signal to) {
            pool.call(setup, Message.to(verb).with(Field.of(field, from, Signal.ALL_FRAMES)))
                    .field(field)
                    .getBlock(to);
        }
    }
}
