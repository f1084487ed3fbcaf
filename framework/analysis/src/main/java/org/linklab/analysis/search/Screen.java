package org.linklab.analysis.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.linklab.analysis.bounds.UnionBound;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.LinearCode;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.results.Interval;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

/**
 * Turns down, without simulation, codes that cannot come near a leader: those whose lightest words alone make more
 * errors, and those that load much less reliable bit channels, which a list of the same size cannot make up for.
 */
final class Screen {
    /** The union bound overstates, and the leader's rate is rough. */
    private static final double SPECTRUM_MARGIN = 2;

    private static final double RELIABILITY_MARGIN = 6;

    /** A walk that is cut short finds fewer words, which errs on the side of keeping a code. */
    private static final long WALK_STEPS = 1_000_000;

    private final Point point;

    Screen(Point point) {
        this.point = point;
    }

    /** Returns the test of a proposal against a leader. */
    Predicate<Candidate> against(Candidate leader) {
        double reliabilityBar = RELIABILITY_MARGIN * firstErrorRate(leader) + leader.rate();
        double measured = Interval.clopperPearson(leader.tally.blockErrors(), leader.tally.frames())
                .high();
        // On a poor channel the union bound is loose for every code, the leader included.
        double spectrumBar = SPECTRUM_MARGIN * Math.max(measured, lightWordRate(leader));
        return candidate -> firstErrorRate(candidate) <= reliabilityBar && lightWordRate(candidate) <= spectrumBar;
    }

    /** Both estimates are for binary signalling on the plain channels. */
    private Optional<OperatingPoint> binaryPoint(Candidate candidate) {
        return Optional.of(candidate.chain.description())
                .filter(chain -> chain.channelUses() == chain.n()
                        && List.of(ChannelLaw.GAUSSIAN, ChannelLaw.ERASURE)
                                .contains(chain.model().orElseThrow().channel()))
                .map(chain -> chain.at(point.axis(), point.x()));
    }

    private double firstErrorRate(Candidate candidate) {
        return binaryPoint(candidate)
                .flatMap(at -> candidate.chain.code().view(BitChannels.class).map(view -> view.bitChannels(at)))
                .map(channels -> channels.stream()
                        .filter(BitChannels.BitChannel::free)
                        .mapToDouble(BitChannels.BitChannel::errorProbability)
                        .sum())
                .orElse(0.0);
    }

    private double lightWordRate(Candidate candidate) {
        return lightWordRate(candidate, WALK_STEPS);
    }

    double lightWordRate(Candidate candidate, long steps) {
        return binaryPoint(candidate)
                .filter(at -> candidate.chain.code().length() <= WeightCounter.MAX_LENGTH)
                .flatMap(at -> candidate
                        .chain
                        .code()
                        .view(LinearCode.class)
                        .map(code -> UnionBound.bler(
                                WeightCounter.minimumDistance(code.generator(), Watch.stepLimit(steps)), at)))
                .orElse(0.0);
    }
}
