package org.linklab.program;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Channel;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.kernel.ProgramFailure;

/** A channel in a program. One that is driven gets its normal values from here, in a count as in an estimate. */
record ProgramChannel(ProcessPool pool, ProcessPool.Setup setup, Message created, OperatingPoint point, boolean fades)
        implements Channel, GaussianDriven {
    private static final int SEED_WORDS = 4;

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        return type == GaussianDriven.class && !created.on("driven")
                ? Optional.empty()
                : Channel.super.ability(type).or(() -> ProgramProbe.of(pool, setup, created, type));
    }

    @Override
    public int stateRows(Samples received) {
        return created.whole("state", 0, ProgramFactory.MAX_SIZE, 0);
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        if (created.on("driven")) {
            float[] noise = new float[received.values().length];
            float[] state = new float[stateRows(received) * Signal.FRAMES];
            random.fillGaussian(noise);
            if (state.length > 0) {
                random.fillGaussian(state);
            }
            transmit(sent, received, noise, state);
            return;
        }
        int[] seed = new int[SEED_WORDS];
        Arrays.setAll(seed, i -> (int) (random.nextLong() >>> 33));
        Message request = request(sent, received).with(Field.of("seed", SEED_WORDS, seed));
        take(pool.call(setup, request, new ProgramQueries(null, random, Map.of())), request, received);
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        Message request = request(sent, received)
                .with(Field.of("noise", noise, Signal.ALL_FRAMES))
                .with(Field.of("state", state, Signal.ALL_FRAMES));
        take(pool.call(setup, request), request, received);
    }

    private Message request(Signal sent, Samples received) {
        Message request = Message.to("transmit")
                .with(Field.of("sent", sent, Signal.ALL_FRAMES))
                .with("signal", ProgramFactory.word(sent.kind()))
                .with(
                        "streams",
                        sent instanceof Samples samples ? samples.shape().streams() : 1)
                .with("output_streams", received.shape().streams())
                .with("output_length", received.shape().length())
                .with("axis", point.axis().key())
                .with("x", point.value())
                .with("rate", point.rate());
        return point.axis().decibels() ? request.with("noise_variance", point.noiseVariance()) : request;
    }

    private void take(Message answer, Message request, Samples received) {
        answer.field("received").getBlock(received);
        received.shape()
                .side()
                .keySet()
                .forEach(name -> answer.field(ProgramFactory.SIDE + name).getBlock(received.side(name)));
        if (received.kind() != SignalKind.LLR) {
            Message source = answer.has("noise_variance") || !request.has("noise_variance") ? answer : request;
            received.setNoiseVariance(source.number("noise_variance"));
        }
        if (fades) {
            answer.field("gains").getBlock(received.gains());
        } else if (answer.has("gains")) {
            throw new ProgramFailure("it gives gains, but does not declare that it fades");
        }
    }
}
