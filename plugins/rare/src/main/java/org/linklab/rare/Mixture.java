package org.linklab.rare;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Replica;
import org.linklab.api.analysis.Trial;

/**
 * One unbiased estimate of a block error rate, independent of all others. Errors are of two kinds. In the first, the
 * decoder returns a listed light word that the channel made at least as likely as the sent one; noise that favours each
 * such word finds those, however rare they are on a worse channel. A {@link Walk} finds all the others.
 */
final class Mixture {
    private static final int BLOCKS_PER_WEIGHT = 16;

    /** Further distances are many and rare, and would swell the record. */
    private static final int DISTANCES_KEPT = 8;

    private final Map<String, Double> figures = new TreeMap<>();
    private final SortedMap<Integer, Double> byDistance = new TreeMap<>();

    private Mixture() {
        Stream.of(Replica.BLER, Replica.UNDETECTED, Replica.ML, Replica.BIT_ERRORS)
                .forEach(name -> figures.put(name, 0.0));
    }

    /** Returns the figures of a replica. It costs about {@code effort} times the least. */
    static Map<String, Double> run(Trial trial, LightMessages light, int effort, RandomSource random) {
        Mixture replica = new Mixture();
        LightMessages listed = replica.addLightWords(trial, light, random) ? light : LightMessages.NONE;
        Walk walk = new Walk(trial, random);
        double rate = walk.run(effort);
        List<Trial.Loss> losses = walk.losses();
        losses.stream()
                .filter(loss -> !(loss.confusing() && listed.contains(loss.difference())))
                .forEach(loss -> replica.add(loss, rate / losses.size()));
        replica.byDistance.entrySet().stream()
                .limit(DISTANCES_KEPT)
                .forEach(entry -> replica.figures.put(Replica.DISTANCE + entry.getKey(), entry.getValue()));

        replica.figures.put(Replica.LIGHT_WORDS, (double) listed.size());
        return replica.figures;
    }

    /** A frame counts only if the decoder returns the very word that was favoured, so no error counts twice. */
    private boolean addLightWords(Trial trial, LightMessages light, RandomSource random) {
        Draws draws = trial.newDraws();
        for (int block = 0; block < light.classes() * BLOCKS_PER_WEIGHT; block++) {
            int weightClass = block / BLOCKS_PER_WEIGHT;
            draws.draw(random, 1);
            List<BitSet> favoured = Stream.generate(() -> light.pick(weightClass, random))
                    .limit(Signal.FRAMES)
                    .toList();
            double[] weights = trial.favour(draws, favoured, random);
            if (Double.isNaN(weights[0])) {
                return false;
            }
            List<Optional<Trial.Loss>> losses = trial.losses(draws);
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                BitSet word = favoured.get(frame);
                double rate = weights[frame] * light.size(weightClass) / (BLOCKS_PER_WEIGHT * Signal.FRAMES);
                losses.get(frame)
                        .filter(loss -> loss.confusing() && loss.difference().equals(word))
                        .ifPresent(loss -> add(loss, rate));
            }
        }
        return true;
    }

    private void add(Trial.Loss loss, double rate) {
        figures.merge(Replica.BLER, rate, Double::sum);
        figures.merge(Replica.BIT_ERRORS, rate * loss.difference().cardinality(), Double::sum);
        figures.merge(Replica.ML, loss.advantage() > 0 ? rate : 0, Double::sum);
        figures.merge(Replica.TIES, loss.advantage() == 0 && loss.distance() > 0 ? rate : 0, Double::sum);
        if (!loss.detected()) {
            figures.merge(Replica.UNDETECTED, rate, Double::sum);
            byDistance.merge(loss.distance(), rate, Double::sum);
        }
    }
}
