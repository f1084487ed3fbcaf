package org.linklab.analysis.rare;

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
import org.linklab.analysis.bounds.Bound;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.spectrum.Spectrum;
import org.linklab.analysis.spectrum.Watch;
import org.linklab.analysis.spectrum.WeightCounter;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Signal;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.rare.LightMessages;
import org.linklab.simulation.Guide;

/** Finds a chain's light words, and the error rates that they and the converse rule out. */
public final class Guides {
    /** About half a second, which is a tenth of the least that a point of this length costs. */
    private static final long STEPS = 100_000_000;

    private static final int USUAL_LENGTH = 128;

    /** The lightest words matter the most, so they may take this many times the steps of the heavier ones. */
    private static final int FOR_THE_LIGHTEST = 4;

    private static final int MAX_WEIGHTS = 4;
    private static final int MAX_WORDS = 100_000;
    private static final int MAX_LENGTH = 2048;
    private static final int CRAIG_STEPS = 400;

    private Guides() {}

    /**
     * Returns the guide for replicas of some effort. The work on it grows as their cost does, with the effort and the
     * length. It is limited in steps, so every machine lists the same words.
     */
    public static Guide of(Chain chain, Axis axis, int effort) {
        double length = Math.max(1, (double) chain.description().n() / USUAL_LENGTH);
        long steps = (long) (STEPS * effort * length * Math.sqrt(length));
        return within(chain, axis, steps, FOR_THE_LIGHTEST * steps);
    }

    /** Returns the guide that so many steps give. */
    public static Guide within(Chain chain, Axis axis, long steps) {
        return within(chain, axis, steps, steps);
    }

    private static Guide within(Chain chain, Axis axis, long steps, long forTheLightest) {
        // Light words assume that the noise alone causes the errors.
        Optional<LinearCode> linear =
                chain.code().view(LinearCode.class).filter(code -> code.length() <= MAX_LENGTH && !chain.fades());
        Optional<Spectrum> spectrum = linear.map(code -> count(code.generator(), steps, forTheLightest));
        LightMessages light = spectrum.map(counts -> list(linear.orElseThrow(), counts, forTheLightest))
                .orElse(LightMessages.NONE);
        return new Guide(light, x -> floors(chain.description(), axis, x, spectrum));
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

    private static Map<String, Double> floors(
            ChainDescription chain, Axis axis, double x, Optional<Spectrum> spectrum) {
        Map<String, Double> floors = new TreeMap<>();
        Bound converse = axis.decibels() ? Bound.META_CONVERSE : Bound.BEC_CONVERSE;
        BoundFit.of(converse, chain, axis)
                .filter(fit -> fit.proviso(chain).isEmpty())
                .ifPresent(fit -> {
                    if (converse.refusal(fit.n(), fit.k()).isEmpty()) {
                        fit.bler(x).ifPresent(bler -> floors.put("the converse", bler));
                    }
                    spectrum.ifPresent(counts -> counts.minimumDistance()
                            .ifPresent(distance -> floors.put(
                                    "the " + counts.count(distance) + " words of weight " + distance,
                                    lightWordFloor(
                                            distance, counts.count(distance).doubleValue(), axis.decibels(), fit, x))));
                });
        return floors;
    }

    /**
     * De Caen's bound on a union: with A events of probability P, of which any two meet with a probability of at most J,
     * one happens with a probability of at least A P^2 / (P + (A - 1) J). Two words of the least weight share at most half
     * their ones. On the BEC a guess is still right half the time.
     */
    private static double lightWordFloor(int distance, double words, boolean gaussian, BoundFit fit, double x) {
        double energy = distance * Math.pow(10, (x + fit.offset()) / 10) * fit.k() / fit.n();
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
