package org.linklab.bounds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linklab.api.Axis;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.analysis.Bound;

/** The normal approximation for equally likely symbols of any alphabet, in Gaussian noise. */
record ConstellationBound(
        int length, int uses, int k, double energy, List<Double> alphabet, int dimensions, Axis axis, boolean bitwise)
        implements Bound {
    /** About a second for each value. */
    private static final double MOST_WORK = 5e7;

    private static final double COSTLY_WORK = 2e6;

    /** Leaves the binary links to the formula of their own. */
    static Optional<Bound> fit(LinkModel link, Axis axis, boolean bitwise) {
        return link.channel().equals(ChannelLaw.GAUSSIAN) && axis.decibels() && link.points() > 0 && !link.antipodal()
                ? Optional.of(new ConstellationBound(
                        link.sent(),
                        link.uses(),
                        link.messageBits(),
                        link.energy(),
                        link.alphabet(),
                        link.dimensions(),
                        axis,
                        bitwise))
                : Optional.empty();
    }

    @Override
    public Optional<String> refusal() {
        if (Constellation.work(alphabet, dimensions) > MOST_WORK) {
            return Optional.of("is computed for up to 256 points, or for more if each axis has bits of its own");
        }
        return k > length
                ? Optional.of("needs k from 1 to " + length + " at n = " + length + ", but k is " + k)
                : Optional.empty();
    }

    @Override
    public boolean costly() {
        return Constellation.work(alphabet, dimensions) > COSTLY_WORK;
    }

    @Override
    public OptionalDouble bler(double x) {
        Constellation.Moments density = Constellation.moments(
                alphabet, dimensions, new OperatingPoint(axis, x, k / energy).noiseVariance(), bitwise);
        double bler = NormalApproximation.bler(uses, k, density.mean(), density.variance());
        return bler >= Double.MIN_NORMAL ? OptionalDouble.of(bler) : OptionalDouble.empty();
    }
}
