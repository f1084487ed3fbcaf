package org.linklab.spectrum;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.coding.BitMatrix;

/**
 * Counts up to a weight by the cheapest method. The cost of the tree walk cannot be known beforehand, and for codes of
 * the polar family it is tiny, so it goes first; it gives way once it has spent what another method needs.
 */
final class LightWords {
    private final BitMatrix generator;
    private final Effort effort;
    private final TreeWalk walk;
    private final double listingCost;
    private final int weightStep;
    private @Nullable InformationSets sets;
    private int nextWeight;

    /** The cost of listing every word is infinite where that is out of reach. */
    LightWords(BitMatrix generator, Effort effort, double listingCost) {
        this.generator = generator;
        this.effort = effort;
        this.listingCost = listingCost;
        walk = new TreeWalk(generator, effort, null);
        boolean even = IntStream.range(0, generator.rows())
                .allMatch(r -> generator.row(r).cardinality() % 2 == 0);
        weightStep = even ? 2 : 1;
    }

    /** Returns the counts up to a weight, or those of all weights if listing every word was the cheapest. */
    Spectrum count(int maxWeight) {
        long start = effort.steps();
        int top = maxWeight - maxWeight % weightStep;
        Spectrum walked =
                walk.count(maxWeight, () -> effort.steps() < listingCost && effort.steps() - start < sets().cost(top));
        nextWeight = walked.exact() ? walk.nextWeight() : top + weightStep;
        if (walked.exact() || effort.stopped()) {
            return walked;
        }
        Spectrum other = effort.steps() + sets().cost(top) < listingCost
                ? sets().count(top)
                : Enumeration.count(generator, generator.columns(), effort);
        if (!other.exact()) {
            return walked.atLeast(other);
        }
        int through = Math.max(maxWeight, other.maxWeight());
        return new Spectrum(other.length(), other.counts(), through, through);
    }

    /** Returns a weight below which the last complete count left out no word. */
    int nextWeight() {
        return nextWeight;
    }

    private InformationSets sets() {
        if (sets == null) {
            sets = new InformationSets(generator, effort);
        }
        return sets;
    }
}
