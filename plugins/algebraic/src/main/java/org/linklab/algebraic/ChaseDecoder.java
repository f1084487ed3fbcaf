package org.linklab.algebraic;

import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.api.Signal;
import org.linklab.api.WorkLimit;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MessageReader;

/**
 * Chase's second algorithm: flips every subset of the least reliable bits, corrects each result, and keeps the codeword
 * with the least sum of |LLR| where it differs from the hard decisions. With no such bits it is hard-decision decoding.
 */
final class ChaseDecoder extends FrameDecoder {
    private final Corrector corrector;
    private final MessageReader reader;
    private final Counter patterns = newCounter("patterns");
    private final Counter updates = newCounter(Counter.UPDATES);
    private final String advice;
    private final int[] weakest;
    private final byte[] word;
    private final int[] errors;
    private final int[] bestErrors;

    /** Which of the hard decisions the pattern under way has flipped. */
    private final boolean[] flipped;

    ChaseDecoder(Code code, int bits) {
        corrector = Corrector.of(code);
        reader = code.view(LinearCode.class).orElseThrow().messageReader();
        weakest = new int[Math.min(bits, code.length())];
        advice =
                "take bits=" + Math.max(0, Math.getExponent(WorkLimit.MODEST_STEPS / Signal.FRAMES / corrector.steps()))
                        + " or less";
        word = new byte[code.length()];
        flipped = new boolean[code.length()];
        errors = new int[corrector.radius()];
        bestErrors = new int[errors.length];
    }

    @Override
    protected boolean decodeFrame(float[] llrs, byte[] message) {
        corrector.clear();
        for (int i = 0; i < word.length; i++) {
            word[i] = (byte) (llrs[i] < 0 ? 1 : 0);
            if (word[i] == 1) {
                corrector.flip(i);
            }
        }
        findWeakest(llrs);
        double best = Double.POSITIVE_INFINITY;
        int bestPattern = 0;
        int bestCount = Corrector.FAILED;
        // In the order of a Gray code, each pattern differs from the one before in a single bit.
        for (int number = 0; number < 1 << weakest.length && best > 0; number++) {
            if (number == 1) {
                chargeForAllPatterns();
            }
            if (number > 0) {
                int position = weakest[Integer.numberOfTrailingZeros(number)];
                corrector.flip(position);
                flipped[position] = !flipped[position];
            }
            count(patterns, 1);
            int found = corrector.locate(errors);
            double cost = found == Corrector.FAILED ? Double.POSITIVE_INFINITY : cost(llrs, found);
            if (cost < best) {
                best = cost;
                bestPattern = number ^ (number >> 1);
                bestCount = found;
                System.arraycopy(errors, 0, bestErrors, 0, found);
            }
        }
        for (int i = 0; i < weakest.length; i++) {
            word[weakest[i]] ^= (byte) ((bestPattern >> i) & 1);
            flipped[weakest[i]] = false;
        }
        for (int i = 0; i < bestCount; i++) {
            word[bestErrors[i]] ^= 1;
        }
        reader.read(word, message);
        return bestCount != Corrector.FAILED;
    }

    /** Only a frame whose hard decisions are a codeword ends sooner. */
    private void chargeForAllPatterns() {
        double steps = Math.scalb(corrector.steps(), weakest.length);
        // Nobody waits for a block with even a few such frames.
        WorkLimit.require(10 * steps, advice);
        spendSteps(steps, advice);
    }

    /** Keeps the positions of least |LLR| in order, the earlier of two equal ones first. */
    private void findWeakest(float[] llrs) {
        for (int position = 0; position < llrs.length; position++) {
            int at = Math.min(position, weakest.length);
            for (; at > 0 && Math.abs(llrs[position]) < Math.abs(llrs[weakest[at - 1]]); at--) {
                if (at < weakest.length) {
                    weakest[at] = weakest[at - 1];
                }
            }
            if (at < weakest.length) {
                weakest[at] = position;
            }
        }
    }

    /** A correction may undo a flip, so the two are merged before anything is added. */
    private double cost(float[] llrs, int found) {
        double cost = 0;
        for (int i = 0; i < found; i++) {
            cost += flipped[errors[i]] ? 0 : size(llrs[errors[i]]);
        }
        for (int position : weakest) {
            boolean differs = flipped[position];
            for (int i = 0; i < found && differs; i++) {
                differs = errors[i] != position;
            }
            cost += differs ? size(llrs[position]) : 0;
        }
        count(updates, found + weakest.length);
        return cost;
    }

    private static double size(float llr) {
        return Math.min(Math.abs(llr), Float.MAX_VALUE);
    }
}
