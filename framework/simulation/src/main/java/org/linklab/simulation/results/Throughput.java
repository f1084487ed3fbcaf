package org.linklab.simulation.results;

import java.util.Optional;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.Tally;

/**
 * The message bits that a point delivers rightly, per channel use.
 *
 * @param interval its 95% limits; absent for HARQ in runs before format 3
 */
public record Throughput(double bitsPerUse, Optional<Interval> interval) {
    /** Student's law is normal to three digits from so many frames on. */
    private static final int MANY = 500;

    /** So many imagined frames of the best and of the worst kind keep the interval honest where few frames differ. */
    private static final int IMAGINED = 2;

    public static Throughput of(ChainDescription chain, PointResult point) {
        Tally tally = point.tally();
        double best = (double) chain.k() / chain.channelUses();
        if (tally.channelUses() == 0) {
            Interval errors = point.interval();
            return new Throughput(
                    best * (1 - point.bler()),
                    Optional.of(new Interval(best * (1 - errors.high()), best * (1 - errors.low()))));
        }
        double value =
                (double) chain.k() * (double) (tally.frames() - tally.blockErrors()) / (double) tally.channelUses();
        return new Throughput(
                value,
                tally.useMoments().squares() == 0 ? Optional.empty() : Optional.of(limits(chain, tally, value, best)));
    }

    /** The delta method for a ratio of sums: with s successes and u uses in a frame, the residuals are s - u S / U. */
    private static Interval limits(ChainDescription chain, Tally tally, double value, double best) {
        double least = chain.channelUses();
        double most = tally.blockErrors() > 0
                ? (double) tally.useMoments().ofErrors() / (double) tally.blockErrors()
                : least * tally.errorsAfterRound().size();
        double successes = (double) (tally.frames() - tally.blockErrors() + IMAGINED);
        double uses = (double) tally.channelUses() + IMAGINED * (least + most);
        double usesOfSuccesses =
                (double) (tally.channelUses() - tally.useMoments().ofErrors()) + IMAGINED * least;
        double squares = (double) tally.useMoments().squares() + IMAGINED * (least * least + most * most);
        double ratio = successes / uses;
        double residuals = successes - 2 * ratio * usesOfSuccesses + ratio * ratio * squares;
        double half =
                Estimation.student((int) Math.min(MANY, tally.frames() + 1)) * Math.sqrt(Math.max(0, residuals)) / uses;
        return new Interval(
                Math.max(0, Math.min(value, chain.k() * (ratio - half))),
                Math.min(best, Math.max(value, chain.k() * (ratio + half))));
    }
}
