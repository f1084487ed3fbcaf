package org.linklab.kernel.program;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** A program's channels. The operating point goes with each block, so one copy of the program serves a whole curve. */
final class ProgramChannels extends ProgramFactory implements ChannelFactory {
    private static final int SEED_WORDS = 4;

    ProgramChannels(Declaration declaration, Peers peers) {
        super(declaration, peers);
    }

    @Override
    public List<Axis> axes() {
        return declaration.trait("axes", Axis.EBN0.key(), Axis.ESN0.key()).stream()
                .map(key -> Axis.valueOf(key.toUpperCase(Locale.ROOT)))
                .toList();
    }

    @Override
    public Optional<SignalKind> output(SignalKind input) {
        return declaration.trait("takes", "real", "complex").contains(word(input))
                ? Optional.of(input == SignalKind.BITS ? SignalKind.LLR : input)
                : Optional.empty();
    }

    @Override
    public boolean fades() {
        return declaration.trait("fades").contains("on");
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        Peers.Setup setup = setup(arguments);
        peers.create(setup);
        return (sent, received, random) -> {
            int[] seed = new int[SEED_WORDS];
            Arrays.setAll(seed, i -> (int) (random.nextLong() >>> 33));
            Message request = Message.to("transmit")
                    .with(Field.of("sent", sent, Signal.ALL_FRAMES))
                    .with("signal", word(sent.kind()))
                    .with("axis", point.axis().key())
                    .with("x", point.value())
                    .with("rate", point.rate())
                    .with(Field.of("seed", SEED_WORDS, seed));
            if (point.axis().decibels()) {
                request.with("noise_variance", point.noiseVariance());
            }
            take(peers.call(setup, request, random), request, received);
        };
    }

    private void take(Message answer, Message request, Samples received) {
        answer.field("received").getBlock(received);
        if (received.kind() != SignalKind.LLR) {
            Message source = answer.has("noise_variance") || !request.has("noise_variance") ? answer : request;
            received.setNoiseVariance(source.number("noise_variance"));
        }
        if (fades()) {
            answer.field("gains").shaped(Signal.FRAMES, received.length()).getGains(0, received, Signal.ALL_FRAMES);
        } else if (answer.has("gains")) {
            throw new ProgramFailure("it gives gains, but does not declare that it fades");
        }
    }
}
