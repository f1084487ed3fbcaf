package org.linklab.kernel.chain;

import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** Compares decisions with what was sent. */
public final class ErrorCounter {
    private ErrorCounter() {}

    /** Returns the frames whose message is wrong or which the decoder gave up on. */
    public static long blockErrors(Bits sent, Decisions decisions) {
        long[] truth = sent.words();
        long[] decoded = decisions.messages().words();
        long wrong = decisions.failures();
        for (int i = 0; i < truth.length; i++) {
            wrong |= truth[i] ^ decoded[i];
        }
        return wrong;
    }

    static long bitErrors(Bits sent, Bits decided, long frames) {
        long[] truth = sent.words();
        long[] decoded = decided.words();
        long errors = 0;
        for (int i = 0; i < truth.length; i++) {
            errors += Long.bitCount((truth[i] ^ decoded[i]) & frames);
        }
        return errors;
    }

    /** Counts the frames in which the rival codeword is strictly likelier than the sent one, so that ML errs too. */
    static int likelier(Signal rivals, Signal sent, Samples evidence, long frames) {
        int count = 0;
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            count += advantage(rivals, sent, evidence, frame) > 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns a number that is positive if a frame's rival is likelier than what was sent, and 0 at a tie. */
    public static double advantage(Signal rivals, Signal sent, Samples evidence, int frame) {
        return sent instanceof Bits bits
                ? ofBits(rivals.bits(), bits, evidence, frame)
                : ofSamples(rivals.samples(), sent.samples(), evidence, frame);
    }

    private static double ofBits(Bits rival, Bits sent, Samples llrs, int frame) {
        double sum = 0;
        for (int i = 0; i < sent.length(); i++) {
            int change = sent.get(frame, i) - rival.get(frame, i);
            if (change != 0) {
                sum += change * (double) llrs.get(frame, i);
            }
        }
        return sum;
    }

    private static double ofSamples(Samples rival, Samples sent, Samples received, int frame) {
        int rowsPerSymbol = sent.rows() / sent.length();
        double sum = 0;
        for (int row = 0; row < sent.rows(); row++) {
            double gain = received.gain(frame, row / rowsPerSymbol);
            double toSent = received.get(frame, row) - gain * sent.get(frame, row);
            double toRival = received.get(frame, row) - gain * rival.get(frame, row);
            sum += toSent * toSent - toRival * toRival;
        }
        return sum;
    }
}
