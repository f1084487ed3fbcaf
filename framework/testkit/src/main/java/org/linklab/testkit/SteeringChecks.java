package org.linklab.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** The rule for a channel that is {@link GaussianDriven}: steered, it must be the same channel. */
final class SteeringChecks {

    private final ChannelFactory factory;
    private final Supplier<Arguments> arguments;
    private final Shape input;

    SteeringChecks(ChannelFactory factory, Supplier<Arguments> arguments, Shape input) {
        this.factory = factory;
        this.arguments = arguments;
        this.input = input;
    }

    private Channel channel() {
        Axis axis = factory.axes().get(0);
        return factory.create(arguments.get(), new OperatingPoint(axis, axis.decibels() ? 0 : 0.2, 1));
    }

    List<Check> all() {
        return PartChecks.offers(this::channel, GaussianDriven.class)
                ? List.of(new Check("steering, " + input.kind().words(), this::sameLaw))
                : List.of();
    }

    /** Compares the share of values that point the wrong way or nowhere. Frames are independent; positions need not be. */
    private void sameLaw() {
        Signal sent = input.newBlock();
        if (sent instanceof Samples samples) {
            Arrays.fill(samples.values(), input.kind() == SignalKind.COMPLEX ? (float) Math.sqrt(0.5) : 1);
        }
        Channel channel = channel();
        GaussianDriven driven = channel.ability(GaussianDriven.class).orElseThrow();
        Samples received = new Samples(factory.output(arguments.get(), input));
        float[] noise = new float[driven.noiseRows(received) * Signal.FRAMES];
        float[] state = new float[driven.stateRows(received) * Signal.FRAMES];
        RandomSource random = Blocks.random(1);
        double plain = 0;
        double steered = 0;
        for (int block = 0; block < 64; block++) {
            channel.transmit(sent, received, random);
            plain += harm(received);
            double variance = received.noiseVariance();
            random.fillGaussian(noise);
            random.fillGaussian(state);
            received.setNoiseVariance(0);
            driven.transmit(sent, received, noise, state);
            steered += harm(received);
            Check.require(received.noiseVariance() == variance, "steered, your channel states another noise variance");
        }
        Check.require(
                Math.abs(steered - plain) <= 0.12 * plain,
                "driven by standard normal values, your channel spoils " + Check.figure(steered / plain)
                        + " times as many values as it does by itself; the two must have one distribution");
    }

    private static double harm(Samples received) {
        return (double) Blocks.values(received).filter(value -> value <= 0).count();
    }
}
