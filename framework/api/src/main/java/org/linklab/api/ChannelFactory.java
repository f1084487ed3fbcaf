package org.linklab.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes channels. The defaults describe one that adds noise to real or complex samples. Its axes, kinds and gains do not
 * depend on its arguments; where they would, publish two factories.
 */
@ConsumerType
public interface ChannelFactory extends Factory {
    /** Returns the quantities that can set the operating point. */
    default List<Axis> axes() {
        return List.of(Axis.EBN0, Axis.ESN0);
    }

    /** Returns what comes out when a kind of signal goes in, or empty if the channel cannot carry that kind. */
    default Optional<SignalKind> output(SignalKind input) {
        return input == SignalKind.REAL || input == SignalKind.COMPLEX ? Optional.of(input) : Optional.empty();
    }

    /** Returns whether the output carries gains. */
    default boolean fades() {
        return false;
    }

    /** Returns how many symbols in a row share a gain that may be a deep fade. Warnings alone depend on it. */
    default int symbolsPerGain(Arguments arguments) {
        return fades() ? 1 : Integer.MAX_VALUE;
    }

    /** Makes a channel for one worker. */
    Channel create(Arguments arguments, OperatingPoint point);

    /**
     * Returns the size and the side information of what comes out for a signal of a kind that the channel carries. It throws
     * {@link BadInputException} for a signal that it cannot take.
     */
    default Shape output(Arguments arguments, Shape input) {
        return input.withKind(output(input.kind()).orElseThrow());
    }

    /** Returns what the channel does to a signal of some shape, if it is something that bounds may know. */
    default ChannelLaw law(Arguments arguments, Shape input) {
        return ChannelLaw.UNKNOWN;
    }

    /** Returns the modulator to use when the user names none; empty for the usual one. */
    default String defaultModulator() {
        return "";
    }

    /** Called for the points of a run, to {@link Arguments#warn} of one at which the model does not hold. It must be quick. */
    default void reviewPoint(Arguments arguments, Shape input, OperatingPoint point) {}
}
