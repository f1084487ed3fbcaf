package org.linklab.kernel.program;

import org.linklab.api.Arguments;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** A program's modulators. */
final class ProgramModulators extends ProgramFactory implements ModulatorFactory {
    private static final int MAX_BITS = 64;

    ProgramModulators(Declaration declaration, Peers peers) {
        super(declaration, peers);
    }

    @Override
    public Modulator create(Arguments arguments) {
        Peers.Setup setup = setup(arguments);
        Message answer = peers.create(setup);
        return new Remote(
                peers,
                setup,
                answer.whole("bits_per_symbol", 1, MAX_BITS),
                signal(answer, SignalKind.REAL, SignalKind.COMPLEX),
                answer.on("uses_gains"));
    }

    private record Remote(Peers peers, Peers.Setup setup, int bitsPerSymbol, SignalKind kind, boolean usesGains)
            implements Modulator {
        @Override
        public void modulate(Bits bits, Samples symbols) {
            peers.call(setup, Message.to("modulate").with(Field.of("bits", bits, Signal.ALL_FRAMES)), null)
                    .field("symbols")
                    .getBlock(symbols);
        }

        @Override
        public void demodulate(Samples received, Samples llrs) {
            peers.call(setup, about("demodulate", received, Signal.ALL_FRAMES), null)
                    .field("llrs")
                    .getBlock(llrs);
        }
    }
}
