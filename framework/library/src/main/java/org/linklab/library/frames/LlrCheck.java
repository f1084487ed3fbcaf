package org.linklab.library.frames;

import java.util.Optional;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

/**
 * Notices values that are decoded as LLRs, but seem to be something else. Each of them favours the bit 0 or is an
 * erasure, so the decoder finds the zero word and reports no failure. One check follows one decoder, and warns once.
 *
 * <p>Those who send only the zero word also have no negative LLR, if there is little noise. So beyond that, the values
 * must have two levels, lie between 0 and 1, or come close to 0 without ever crossing it.
 */
public final class LlrCheck {
    /** Among as many true LLRs of a zero word, one is above 1 or below 0. */
    private static final int ENOUGH_VALUES = 16;
    /** In 8 bits without a sign, 1 - 2 is 255, and -1 times a small number is not much less. */
    private static final float WRAPPED = 100;

    private final String forBits;
    private boolean settled;
    private long count;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest;
    private boolean twoLevels = true;

    /** Takes what the user should do if the values are hard decisions. */
    public LlrCheck(String forBits) {
        this.forBits = forBits;
    }

    /** Looks at the first frames of a block, and returns the warning if it is due now. */
    public Optional<String> after(Samples received, int frames) {
        settled |= received.kind() != SignalKind.LLR;
        for (int frame = 0; frame < frames && !settled; frame++) {
            for (int i = 0; i < received.length(); i++) {
                add(received.get(frame, i));
            }
        }
        Optional<String> warning = settled ? Optional.empty() : diagnosis();
        settled |= warning.isPresent();
        return warning;
    }

    private void add(float value) {
        settled |= value < 0;
        twoLevels &= value == lowest || value == highest || count == 0 || lowest == highest;
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        count++;
    }

    private Optional<String> diagnosis() {
        if (twoLevels && highest == 1 && (lowest == 0 || lowest == 1)) {
            return Optional.of(
                    "every value so far is 0 or 1, and was read as an LLR, where 1 favours the bit 0; if they"
                            + " are bits, " + forBits);
        }
        String understood = "no value so far is negative, so as LLRs none of them favours the bit 1; ";
        if (twoLevels && lowest > 0 && Float.isFinite(highest) && highest > WRAPPED * lowest) {
            return Optional.of(understood + "1 - 2 * bits wraps around in an unsigned type, so write 1 - 2.0 * bits");
        }
        if (count < ENOUGH_VALUES || lowest == highest) {
            return Optional.empty();
        }
        if (!twoLevels && highest <= 1) {
            return Optional.of(understood + "if they are probabilities, give ln P(0)/P(1) in their place");
        }
        // Erasures of a zero word are 0 beside infinity.
        return Float.isFinite(highest) && (twoLevels || lowest < highest / WRAPPED)
                ? Optional.of(
                        understood
                                + "an LLR is ln P(0)/P(1) with its sign, as in 4 * (1 - 2.0 * bits), unless only zeros were sent")
                : Optional.empty();
    }
}
