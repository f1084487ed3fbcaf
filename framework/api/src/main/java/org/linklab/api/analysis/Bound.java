package org.linklab.api.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linklab.api.Axis;
import org.osgi.annotation.versioning.ConsumerType;

/** A bound for one link, against one axis. It is shared between threads, and equal bounds are drawn once. */
@ConsumerType
public interface Bound {
    /** Returns the block error rate at a value of the axis, or nothing where the method gives no trustworthy value. */
    OptionalDouble bler(double x);

    /** Returns the length that its label states. */
    int length();

    /** Returns why it cannot be computed at this size, to follow its name, as in "needs k from 1 to 8". */
    default Optional<String> refusal() {
        return Optional.empty();
    }

    /** Returns what it assumes and the link does not have. It is then drawn with these words, but no gap is measured to it. */
    default Optional<String> proviso() {
        return Optional.empty();
    }

    /** Returns whether its label must name the modulation, because one sign for each channel use gives another curve. */
    default boolean ofModulation() {
        return true;
    }

    /** Returns whether a value takes so long that a curve should have few. */
    default boolean costly() {
        return false;
    }

    /** Returns the value of the axis at which it equals an error rate, if it does. */
    default OptionalDouble reach(Axis axis, double target) {
        double poor = axis.decibels() ? -40 : axis == Axis.ERASURE ? 1 : 0.5;
        double good = axis.decibels() ? 100 : 0;
        OptionalDouble above = OptionalDouble.empty();
        OptionalDouble below = OptionalDouble.empty();
        while (Math.abs(good - poor) > (axis.decibels() ? 1e-4 : 1e-9)) {
            double middle = (poor + good) / 2;
            // A rate that is too small for a double steers the search, but only computed values can bracket the answer.
            OptionalDouble bler = bler(middle);
            if (bler.orElse(0) > target) {
                poor = middle;
                above = bler;
            } else {
                good = middle;
                below = bler;
            }
        }
        return above.isPresent() && below.isPresent() ? OptionalDouble.of((poor + good) / 2) : OptionalDouble.empty();
    }
}
