package org.linklab.polar.engine.list;

import org.linklab.polar.PolarTransform;
import org.linklab.polar.engine.Constraints;

/** The paths at the end of a list's run on one frame, by rising metric. Equal ones stay in lexicographic order. */
public final class FinalPaths {
    private final Constraints code;
    private final int[] order;
    private final long[] inputs;
    private final long[] data;
    private double[] metrics = new double[0];
    private int[] words = new int[0];
    private int stride;
    private int count;

    FinalPaths(Constraints code, int size) {
        this.code = code;
        order = new int[size];
        inputs = new long[code.length + code.extraBits];
        data = new long[code.messageBits];
    }

    /** Keeps the list's own arrays, so the paths last until its next run. */
    void take(double[] pathMetrics, int paths, int[] pathWords, int wordStride) {
        metrics = pathMetrics;
        words = pathWords;
        stride = wordStride;
        count = paths;
        for (int path = 0; path < paths; path++) {
            int place = path;
            for (; place > 0 && metrics[order[place - 1]] > metrics[path]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = path;
        }
    }

    /** Forgets the paths that fail the checks. */
    void keepValid() {
        int kept = 0;
        for (int rank = 0; rank < count; rank++) {
            if (valid(rank)) {
                order[kept++] = order[rank];
            }
        }
        count = kept;
    }

    public int count() {
        return count;
    }

    public double metric(int rank) {
        return metrics[order[rank]];
    }

    public boolean valid(int rank) {
        return code.passes(words, order[rank], stride);
    }

    private int bit(int rank, int position) {
        return (words[(position >>> 5) * stride + order[rank]] >>> position) & 1;
    }

    private void findInputs(int rank) {
        for (int i = 0; i < code.length; i++) {
            inputs[i] = bit(rank, i);
        }
        PolarTransform.apply(inputs, code.length);
    }

    public void message(int rank, byte[] message) {
        findInputs(rank);
        code.readData(inputs, data);
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) (data[i] & 1);
        }
    }

    /** Writes the bits that are sent, the extra ones included. */
    public void codeword(int rank, byte[] sent) {
        for (int j = 0; j < code.matching.sent(); j++) {
            sent[j] = (byte) bit(rank, code.matching.source(j));
        }
        if (code.extraBits > 0) {
            findInputs(rank);
            code.complete(inputs);
            for (int extra = 0; extra < code.extraBits; extra++) {
                sent[code.matching.sent() + extra] = (byte) (inputs[code.length + extra] & 1);
            }
        }
    }
}
