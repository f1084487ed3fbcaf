package org.linklab.simulation.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.ChainDescription;

/**
 * One curve. Its chain, axis and seed are its identity: counts of two identities are never added.
 *
 * @param label unique in its run; the user's text
 * @param points those that have frames, by increasing x
 * @param failure what went wrong, if a plugin failed; else empty
 * @param varied in a sweep, the value of each varied parameter, by its name as it was typed
 * @param noiseOnly whether nothing was sent, which is part of the identity; the block errors are then false alarms
 */
public record Series(
        String label,
        ChainDescription chain,
        Axis axis,
        long seed,
        List<PointResult> points,
        String failure,
        Map<String, String> varied,
        boolean noiseOnly) {
    /** Makes a series that is part of no sweep. */
    public Series(
            String label, ChainDescription chain, Axis axis, long seed, List<PointResult> points, String failure) {
        this(label, chain, axis, seed, points, failure, Map.of(), false);
    }

    public Series {
        varied = Collections.unmodifiableMap(new LinkedHashMap<>(varied));
        points = CrossCheck.of(
                points.stream()
                        .sorted(Comparator.comparingDouble(PointResult::x))
                        .toList(),
                axis);
    }

    /** Returns this under another label. */
    public Series labelled(String text) {
        return new Series(text, chain, axis, seed, points, failure, varied, noiseOnly);
    }

    /** Returns this as a part of a sweep. */
    public Series varying(Map<String, String> values) {
        return new Series(label, chain, axis, seed, points, failure, values, noiseOnly);
    }

    /** Returns whether the counts of two series may be added. */
    public boolean sameIdentity(Series other) {
        return chain.resolved().equals(other.chain.resolved())
                && differencesFrom(other).isEmpty();
    }

    /** Returns, in words, each way in which this series' identity is not an earlier one's. */
    public List<String> differencesFrom(Series earlier) {
        List<String> differences = new ArrayList<>(ChainDifferences.between(earlier.chain, chain));
        if (axis != earlier.axis) {
            differences.add("the axis was " + earlier.axis.key() + " and is now " + axis.key());
        }
        if (seed != earlier.seed) {
            differences.add("the seed was " + earlier.seed + " and is now " + seed);
        }
        if (noiseOnly != earlier.noiseOnly) {
            differences.add(
                    noiseOnly ? "codewords were sent, and now nothing is" : "nothing was sent, and now codewords are");
        }
        return differences;
    }
}
