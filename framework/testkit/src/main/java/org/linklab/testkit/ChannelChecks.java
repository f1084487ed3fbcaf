package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** The rules for a channel, with one shape of signal going in. */
final class ChannelChecks {

    private static final int BLOCKS = 32;
    /** Not 1, so that a channel which mistakes Eb/N0 for Es/N0 shows. */
    private static final double RATE = 0.5;

    private static final double DECIBELS = 5;
    private static final double PROBABILITY = 0.2;
    private static final double STANDARD_ERRORS = 5;

    private final ChannelFactory factory;
    private final Supplier<Arguments> arguments;
    private final SignalKind input;
    private final SignalKind output;
    private final Shape shape;

    ChannelChecks(ChannelFactory factory, Supplier<Arguments> arguments, Shape shape) {
        this.factory = factory;
        this.arguments = arguments;
        this.shape = shape;
        input = shape.kind();
        output = factory.output(input).orElseThrow();
    }

    private Shape received() {
        return factory.output(arguments.get(), shape);
    }

    List<Check> all() {
        Map<String, Runnable> rules = new LinkedHashMap<>();
        rules.put("determinism", this::determinism);
        rules.put("buffers", this::buffers);
        rules.put("independence of frames", this::frames);
        if (input == SignalKind.BITS && output == SignalKind.LLR) {
            rules.put("LLR sign", this::sign);
            rules.put("error rate", () -> factory.axes().forEach(this::errorRate));
        } else if (input == output) {
            rules.put(
                    "noise variance",
                    () -> factory.axes().stream().filter(Axis::decibels).forEach(this::variance));
            rules.put("unit signal power", this::power);
        }
        if (factory.axes().stream().anyMatch(axis -> PartChecks.offers(() -> channel(axis), Probe.class))) {
            rules.put("measurements", () -> {
                Channel channel = channel();
                PartChecks.measurements(channel, sent(1), transmit(channel, sent(1), 1));
            });
        }
        rules.put("law", this::law);
        return rules.entrySet().stream()
                .map(rule -> new Check(rule.getKey() + " (" + input.words() + ")", rule.getValue()))
                .toList();
    }

    private static OperatingPoint point(Axis axis) {
        return new OperatingPoint(axis, axis.decibels() ? DECIBELS : PROBABILITY, RATE);
    }

    private Channel channel(Axis axis) {
        return factory.create(arguments.get(), point(axis));
    }

    private Channel channel() {
        return channel(factory.axes().get(0));
    }

    /** Returns bits, or antipodal symbols of power 1. */
    private Signal sent(long seed) {
        Signal sent = Blocks.filled(shape, -seed - 1);
        if (sent instanceof Samples samples) {
            float size = input == SignalKind.COMPLEX ? (float) Math.sqrt(0.5) : 1;
            for (int i = 0; i < samples.values().length; i++) {
                samples.values()[i] = Math.copySign(size, samples.values()[i]);
            }
        }
        return sent;
    }

    private Samples transmit(Channel channel, Signal sent, long seed) {
        Samples received = new Samples(received());
        channel.transmit(sent, received, Blocks.random(seed));
        require(Blocks.values(received).noneMatch(Double::isNaN), "your channel puts out NaN");
        return received;
    }

    private void determinism() {
        Channel used = channel();
        Samples first = transmit(used, sent(1), 1);
        require(
                Blocks.same(first, transmit(channel(), sent(1), 1)),
                "your channel has randomness of its own; draw only from the RandomSource that it is given");
        require(
                !Blocks.same(first, transmit(used, sent(1), 2)),
                "your channel gives every block the same noise; draw it from the RandomSource that it is given");
        require(
                Blocks.same(first, transmit(used, sent(1), 1)),
                "your channel keeps state from the block before; blocks are run in any order");
    }

    private void buffers() {
        determinism();
        Signal sent = sent(1);
        Samples dirty = Blocks.filled(received(), 7).samples();
        channel().transmit(sent, dirty, Blocks.random(1));
        require(Blocks.same(sent, sent(1)), "your channel changes what was sent; leave it as it is");
        require(
                Blocks.same(dirty, transmit(channel(), sent, 1)),
                "your channel does not overwrite all of its output and its side information, which holds the block before");
        require(
                dirty.hasGains() == factory.fades(),
                factory.fades()
                        ? "your channel says that it fades, but writes no gains"
                        : "your channel writes gains, so its factory's fades() must return true");
    }

    private void frames() {
        Samples noise = transmit(channel(), shape.newBlock(), 1);
        require(
                !Blocks.same(noise, Blocks.rotated(noise, 1)),
                "your channel gives every frame of a block the same noise; draw for each frame");
        Signal changed = sent(1);
        for (int i = 0; i < changed.length(); i++) {
            if (changed instanceof Bits bits) {
                bits.words()[i] ^= 1L << 9;
            } else {
                changed.samples().set(9, i, -changed.samples().get(9, i));
            }
        }
        determinism();
        require(
                (Blocks.differing(transmit(channel(), sent(1), 1), transmit(channel(), changed, 1)) & ~(1L << 9)) == 0,
                "what is sent in one frame reaches another; row r of frame f is at r * 64 + f");
    }

    private void sign() {
        require(
                share(factory.axes().get(0), margin -> margin < 0)
                        <= share(factory.axes().get(0), margin -> margin > 0),
                "your LLR sign is reversed: an LLR is ln P(0)/P(1), so a positive one means 0");
    }

    /** Returns the share of LLRs that pass a test, with their signs turned so that positive is right. */
    private double share(Axis axis, DoublePredicate test) {
        Channel channel = channel(axis);
        long count = 0;
        for (int block = 0; block < BLOCKS; block++) {
            float[] truth = Blocks.llrs(sent(block).bits(), 1).values();
            float[] llrs = transmit(channel, sent(block), block).values();
            count += IntStream.range(0, llrs.length)
                    .filter(i -> test.test(truth[i] * llrs[i]))
                    .count();
        }
        return count / (double) (BLOCKS * shape.length() * Signal.FRAMES);
    }

    private void errorRate(Axis axis) {
        sign();
        if (!axis.decibels()) {
            double measured = share(axis, margin -> axis == Axis.ERASURE ? margin == 0 : margin < 0);
            require(
                    Math.abs(measured - PROBABILITY) < 0.02,
                    "at " + axis.key() + " " + PROBABILITY + " your channel hits " + Check.figure(measured)
                            + " of the bits");
        }
    }

    /** Sends silence, so that a channel may also distort the signal. */
    private void variance(Axis axis) {
        Channel channel = channel(axis);
        double wanted = point(axis).noiseVariance();
        double stated = transmit(channel, sent(1), 1).noiseVariance();
        require(stated > 0, "your channel does not state its noise variance; call received.setNoiseVariance");
        int dimensions = input == SignalKind.COMPLEX ? 2 : 1;
        double[] ratios =
                perBlock(block -> Blocks.power(transmit(channel, shape.newBlock(), block)) / dimensions / wanted);
        require(
                nearOne(ratios),
                "your noise variance is " + Check.figure(mean(ratios)) + " times what " + axis.title() + " asks for;"
                        + " point.noiseVariance() is the variance per real dimension, and sigma is its square root");
        require(
                Math.abs(stated / wanted - 1) < 0.01,
                "your channel states a noise variance of " + Check.figure(stated) + ", but adds "
                        + Check.figure(wanted));
    }

    private void power() {
        Channel channel = channel();
        double expected = Blocks.energy(sent(0).samples()) * received().streams();
        double[] powers = perBlock(block -> (Blocks.energy(transmit(channel, sent(block), block))
                        - Blocks.energy(transmit(channel, shape.newBlock(), block)))
                / expected);
        require(
                nearOne(powers),
                "a signal of power 1 arrives with a mean power of " + Check.figure(mean(powers))
                        + "; scale the gains so that their mean square is 1");
    }

    /** A channel that states white Gaussian noise gets its bounds, so what it adds must not depend on the signal, and be normal. */
    private void law() {
        if (!factory.law(arguments.get(), shape).equals(ChannelLaw.GAUSSIAN) || input == SignalKind.BITS) {
            return;
        }
        float[] x = sent(1).samples().values();
        float[] y = transmit(channel(), sent(1), 1).values();
        double variance = point(factory.axes().get(0)).noiseVariance();
        double fourth = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(y[i] - x[i], 4) / (variance * variance))
                .average()
                .orElseThrow();
        require(
                x.length == y.length && Math.abs(fourth - 3) < 0.6,
                "your channel states the Gaussian law, but does more than add such noise; leave law() as it is");
    }

    private static double[] perBlock(IntToDoubleFunction measure) {
        return IntStream.range(0, BLOCKS).mapToDouble(measure).toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** The spread is measured and not assumed, because noise may be impulsive and fading slow. */
    private static boolean nearOne(double[] values) {
        double mean = mean(values);
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        return Math.abs(mean - 1) <= 0.01 + STANDARD_ERRORS * Math.sqrt(squares / (BLOCKS - 1) / BLOCKS);
    }
}
