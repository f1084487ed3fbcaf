package org.linklab.simulation.experiment;

import java.util.Optional;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.results.StopReason;

/**
 * When a point ends: at whichever limit comes first.
 *
 * @param errors block errors, or 0 for no limit
 * @param seconds of the point's own simulation time, or 0 for no limit
 */
public record StopRule(long errors, long frames, double seconds) {
    public static final long DEFAULT_ERRORS = 100;

    /** So that a point with no errors does not run for ever. It holds unless frames or time are given. */
    public static final long DEFAULT_FRAMES = 10_000_000;

    public static final long MAX_FRAMES = 1_000_000_000_000_000L;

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
