package org.linklab.simulation.experiment;

import java.util.Optional;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.StopReason;

/**
 * When a point ends: at whichever limit comes first.
 *
 * @param errors block errors, or 0 for no limit
 * @param seconds of the point's own simulation time, or 0 for no limit
 * @param precision for the method rare, half the 95% interval relative to the estimate; 0 for counting alone
 */
public record StopRule(long errors, long frames, double seconds, double precision) {
    public static final double DEFAULT_PRECISION = 0.2;
    public static final int MAX_REPLICAS = 1000;

    /** The method rare counts this many frames first, and goes on counting if they hold enough errors. */
    private static final long PILOT_FRAMES = 102_400;

    private static final long PILOT_ERRORS = 10;
    private static final long FRAMES_PER_ERROR = 4 * PILOT_FRAMES / PILOT_ERRORS;
    public static final long DEFAULT_ERRORS = 100;

    /** So that a point with no errors does not run for ever. It holds unless frames or time are given. */
    public static final long DEFAULT_FRAMES = 10_000_000;

    public static final long MAX_FRAMES = 1_000_000_000_000_000L;

    /** Makes a rule for counting alone. */
    public StopRule(long errors, long frames, double seconds) {
        this(errors, frames, seconds, 0);
    }

    /** Returns the errors at which counting has a precision. */
    public static long errorsFor(double precision) {
        return (long) Math.ceil((1.96 * 1.96 / precision + 1.1) / precision);
    }

    /** Reads a precision, such as 20% or 0.2. */
    public static double share(String text) {
        String plain = Names.trim(text);
        double share = plain.endsWith("%")
                ? Numbers.decimal(plain.substring(0, plain.length() - 1))
                        .movePointLeft(2)
                        .doubleValue()
                : Numbers.decimal(plain).doubleValue();
        if (share < 0.005 || share >= 1) {
            throw new BadInputException(
                    Names.brief(text) + " is no precision; give one from 0.5% to 99%, as 20% or 0.2");
        }
        return share;
    }

    public boolean rare() {
        return precision > 0;
    }

    /**
     * Returns the frame at which counting ends, or is next judged. That depends on the counts up to it alone.
     *
     * @param refuted whether those counts contradict a finished estimate, which is reason to count on
     */
    public long countingLimit(Tally tally, boolean refuted) {
        if (!rare()) {
            return frames;
        }
        boolean piloted = tally.frames() > PILOT_FRAMES
                || (tally.frames() == PILOT_FRAMES && (refuted || tally.blockErrors() >= PILOT_ERRORS));
        return Math.min(
                frames, piloted ? (long) Math.max(PILOT_FRAMES, (double) errors * FRAMES_PER_ERROR) : PILOT_FRAMES);
    }

    /** Returns whether counting has proved too slow, so that replicas take over. */
    public boolean estimates(Tally tally) {
        return rare() && errorsLeft(tally) > 0 && tally.frames() >= countingLimit(tally, false);
    }

    /** Returns the limit other than time that an estimate has reached, if it has. */
    public Optional<StopReason> reached(Estimation estimation) {
        return ReplicaPlan.after(estimation, precision).left(estimation) > 0
                ? Optional.empty()
                : Optional.of(estimation.precision() <= precision ? StopReason.PRECISION : StopReason.REPLICAS);
    }

    /** Returns the errors still to be found after some counts. */
    public long errorsLeft(Tally tally) {
        return errors == 0 ? Long.MAX_VALUE : errors - tally.blockErrors();
    }

    /** Returns the limit that has been reached, if one has. */
    public Optional<StopReason> reached(Tally tally, double spent) {
        if (errorsLeft(tally) <= 0) {
            return Optional.of(StopReason.ERRORS);
        }
        if (tally.frames() >= frames) {
            return Optional.of(StopReason.FRAMES);
        }
        return seconds > 0 && spent >= seconds && tally.frames() > 0 ? Optional.of(StopReason.TIME) : Optional.empty();
    }
}
