package org.linklab.rare;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.ChannelLaw;
import org.linklab.api.Code;
import org.linklab.api.LinkModel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Signal;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

/**
 * The lightest words of a code, as far as some work finds them. It is limited in steps, so every machine lists the same.
 *
 * @param spectrum their counts, if the code has any to find
 */
record LightWords(LightMessages messages, Optional<Spectrum> spectrum) {
    private static final int MAX_WEIGHTS = 4;
    private static final int MAX_WORDS = 100_000;
    private static final int MAX_LENGTH = 2048;
    private static final int CRAIG_STEPS = 400;

    /** Takes the steps for all weights, and those that the lightest may take. */
    static LightWords of(Code code, LinkModel link, long steps, long forTheLightest) {
        // Light words assume that the noise alone causes the errors.
        boolean plain = link.memoryless()
                && List.of(ChannelLaw.GAUSSIAN, ChannelLaw.ERASURE, ChannelLaw.SYMMETRIC)
                        .contains(link.channel());
        Optional<LinearCode> linear = code.view(LinearCode.class).filter(view -> plain && view.length() <= MAX_LENGTH);
        Optional<Spectrum> spectrum = linear.map(view -> count(view.generator(), steps, forTheLightest));
        return new LightWords(
                spectrum.map(counts -> list(linear.orElseThrow(), counts, forTheLightest))
                        .orElse(LightMessages.NONE),
                spectrum);
    }

    private static Spectrum count(BitMatrix generator, long steps, long forTheLightest) {
        Spectrum spectrum = WeightCounter.asFarAsAllowed(generator, Watch.stepLimit(steps));
        if (spectrum.minimumDistance().isPresent() || forTheLightest == steps) {
            return spectrum;
        }
        Spectrum lightest = WeightCounter.minimumDistance(generator, Watch.stepLimit(forTheLightest));
        return lightest.exact() ? lightest : spectrum;
    }

    private static LightMessages list(LinearCode code, Spectrum spectrum, long steps) {
        Deque<Integer> weights = new ArrayDeque<>();
        double words = 0;
        for (Map.Entry<Integer, BigInteger> entry :
                spectrum.counts().tailMap(0, false).entrySet()) {
            words += entry.getValue().doubleValue();
            if (words <= MAX_WORDS && weights.size() < MAX_WEIGHTS) {
                weights.push(entry.getKey());
            }
        }
        BitMatrix generator = code.generator();
        return weights.stream()
                .flatMap(top -> WeightCounter.list(generator, top, steps).stream())
                .findFirst()
                .map(listed -> messagesOf(listed, code))
                .orElse(LightMessages.NONE);
    }

    private static LightMessages messagesOf(List<BitSet> words, LinearCode code) {
        MessageReader reader = code.messageReader();
        SortedMap<Integer, List<BitSet>> byWeight = new TreeMap<>();
        Bits messages = new Bits(code.messageBits());
        for (int first = 0; first < words.size(); first += Signal.FRAMES) {
            List<BitSet> some = words.subList(first, Math.min(words.size(), first + Signal.FRAMES));
            Bits block = new Bits(code.length());
            IntStream.range(0, some.size())
                    .forEach(frame -> some.get(frame).stream().forEach(i -> block.set(frame, i, 1)));
            reader.read(block, messages);
            for (int frame = 0; frame < some.size(); frame++) {
                BitSet message = new BitSet();
                for (int i = 0; i < messages.length(); i++) {
                    message.set(i, messages.get(frame, i) == 1);
                }
                byWeight.computeIfAbsent(some.get(frame).cardinality(), weight -> new ArrayList<>())
                        .add(message);
            }
        }
        return new LightMessages(List.copyOf(byWeight.values()));
    }

    /** Returns the error rate that the lightest words rule out, on a binary link that sends each bit once. */
    Map<String, Double> floors(LinkModel link, OperatingPoint point) {
        boolean gaussian = link.channel().equals(ChannelLaw.GAUSSIAN) && link.antipodal();
        return spectrum.filter(counts -> link.sent() == counts.length()
                        && counts.minimumDistance().isPresent()
                        && (gaussian || link.channel().equals(ChannelLaw.ERASURE)))
                .map(counts -> {
                    int distance = counts.minimumDistance().getAsInt();
                    double x = gaussian ? point.esN0() / link.bitsPerSymbol() : point.value();
                    return Map.of(
                            "the " + counts.count(distance) + " words of weight " + distance,
                            floor(distance, counts.count(distance).doubleValue(), gaussian, x));
                })
                .orElse(Map.of());
    }

    /**
     * De Caen's bound on a union: with A events of probability P, of which any two meet with a probability of at most J,
     * one happens with a probability of at least A P^2 / (P + (A - 1) J). Two words of the least weight share at most half
     * their ones. On the BEC a guess is still right half the time. Here x is the energy
     * of a bit over N0, or the erasure probability.
     */
    private static double floor(int distance, double words, boolean gaussian, double x) {
        double energy = distance * x;
        double one = gaussian ? craig(energy, Math.PI / 2) : Math.pow(x, distance);
        double both = gaussian ? craig(energy, Math.PI / 3) : Math.pow(x, 1.5 * distance);
        return one == 0 ? 0 : (gaussian ? 1 : 0.5) * words * one / (1 + (words - 1) * both / one);
    }

    /** Up to pi/2 this is Q(sqrt(2 E)). Up to pi/3 it is the chance of two such events with the correlation 1/2. */
    private static double craig(double energy, double end) {
        return IntStream.range(0, CRAIG_STEPS)
                        .mapToDouble(i -> StrictMath.exp(
                                -energy / StrictMath.pow(StrictMath.sin((i + 0.5) * end / CRAIG_STEPS), 2)))
                        .sum()
                * end
                / (CRAIG_STEPS * Math.PI);
    }
}
