package org.linklab.softscl;

import java.util.Arrays;
import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.linklab.api.ListOutput;
import org.linklab.polar.PolarStructure;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.polar.SteeredList;
/**
 * Soft-output SCL (Yuan, Duffy and Medard). A path in the list has the weight e^-metric. The codewords outside it have
 * the weight W: that of each dropped path, halved for every constraint that it has yet to meet. Each weight over the sum
 * of all is the chance that this is what was sent.
 */
final class SoftListDecoder extends FrameDecoder implements Confidence, SoftOutput, ListOutput {
    private static final double LN_2 = StrictMath.log(2);

    /** A chance below e^-700 is 0 in a double, which would make an LLR infinite. */
    private static final double LEAST_CHANCE = 1e-300;

    private final SteeredList list;
    private final double reject;
    private final int[] free;
    private final int[] constraintsAfter;
    private final long updatesPerFrame;
    private final Counter updates = newCounter(Counter.UPDATES);
    private final float[][] frames;
    private final double[] confidences = new double[Signal.FRAMES];
    private final byte[] messageBits;
    private final byte[] codeBits;

    // These describe the frame that the list has run last.
    private final int[] ranks;
    private final double[] chances;
    private int candidates;
    private double outside;
    private int loaded = -1;

    SoftListDecoder(PolarStructure code, int size, double reject) {
        list = new SteeredList(code, size, true);
        this.reject = reject;
        free = list.freeInputs();
        constraintsAfter = constraintsAfter(code);
        updatesPerFrame = code.listUpdates(size);
        frames = new float[Signal.FRAMES][code.sent()];
        messageBits = new byte[code.messageBits()];
        codeBits = new byte[code.sent()];
        ranks = new int[size];
        chances = new double[size];
    }

    /** An input that shortening fixes is met for certain, and an extra bit is met with the last input that it sums. */
    private static int[] constraintsAfter(PolarStructure code) {
        int length = code.matching().length();
        int[] metAt = new int[length];
        Arrays.setAll(metAt, input -> code.isFree(input) || code.matching().shortened(input) ? 0 : 1);
        for (int extra = 0; extra < code.sent() - code.matching().sent(); extra++) {
            Arrays.stream(code.parents(length + extra)).max().ifPresent(last -> metAt[last]++);
        }
        int[] after = new int[length];
        after[length - 1] = code.check().bits();
        for (int input = length - 2; input >= 0; input--) {
            after[input] = after[input + 1] + metAt[input + 1];
        }
        return after;
    }

    @Override
    protected boolean decodeFrame(float[] llrs, byte[] message) {
        int frame = frameUnderWay();
        System.arraycopy(llrs, 0, frames[frame], 0, llrs.length);
        loaded = -1;
        run(frame);
        count(updates, updatesPerFrame);
        list.message(candidates == 0 ? 0 : ranks[0], message);
        confidences[frame] = candidates == 0 ? 0 : chances[0];
        double wrong = outside + Arrays.stream(chances, Math.min(1, candidates), candidates).sum();
        return candidates > 0 && Math.min(1, wrong) <= reject;
    }

    /** The list holds one frame, so a frame whose bits or candidates are asked for runs again. */
    private void run(int frame) {
        if (frame == loaded) {
            return;
        }
        loaded = frame;
        list.load(frames[frame]);
        list.run();
        candidates = 0;
        for (int rank = 0; rank < list.paths(); rank++) {
            if (list.valid(rank)) {
                ranks[candidates++] = rank;
            }
        }
        double least = candidates == 0 ? Double.POSITIVE_INFINITY : list.metric(ranks[0]);
        for (int input : free) {
            least = Math.min(least, outsideMetric(input));
        }
        outside = candidates == 0 ? 1 : 0;
        for (int input : free) {
            double excess = outsideMetric(input) - least;
            outside += excess < 700 ? StrictMath.exp(-excess) : 0;
        }
        double sum = outside;
        for (int c = 0; c < candidates; c++) {
            chances[c] = StrictMath.exp(least - list.metric(ranks[c]));
            sum += chances[c];
        }
        outside /= sum;
        for (int c = 0; c < candidates; c++) {
            chances[c] /= sum;
        }
    }

    private double outsideMetric(int input) {
        return list.droppedMetric(input) + LN_2 * constraintsAfter[input];
    }

    @Override
    public double confidence(int frame) {
        return confidences[frame];
    }

    @Override
    public void messageLlrs(int frame, float[] llrs) {
        run(frame);
        posterior(llrs, messageBits, rank -> list.message(rank, messageBits), bit -> 0);
    }

    @Override
    public void codeLlrs(int frame, float[] llrs) {
        run(frame);
        posterior(llrs, codeBits, rank -> list.codeword(rank, codeBits), bit -> frames[frame][bit]);
    }

    /** Of the words outside the list, only what the channel says of a bit is known. */
    private void posterior(float[] llrs, byte[] bits, IntConsumer writeBits, IntToDoubleFunction channel) {
        double[][] weights = new double[2][bits.length];
        Arrays.setAll(weights[0], i -> LEAST_CHANCE + outside / (1 + StrictMath.exp(-channel.applyAsDouble(i))));
        Arrays.setAll(weights[1], i -> LEAST_CHANCE + outside / (1 + StrictMath.exp(channel.applyAsDouble(i))));
        for (int c = 0; c < candidates; c++) {
            writeBits.accept(ranks[c]);
            for (int i = 0; i < bits.length; i++) {
                weights[bits[i]][i] += chances[c];
            }
        }
        for (int i = 0; i < bits.length; i++) {
            llrs[i] = (float) StrictMath.log(weights[0][i] / weights[1][i]);
        }
    }

    @Override
    public int candidates(int frame) {
        run(frame);
        return candidates;
    }

    @Override
    public void candidate(int frame, int rank, byte[] message) {
        run(frame);
        list.message(ranks[rank], message);
    }

    @Override
    public double metric(int frame, int rank) {
        run(frame);
        return list.metric(ranks[rank]);
    }
}
