package org.linklab.scan;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;

/** Decides a systematic code on its codeword's a posteriori LLRs, and any other at the leaves. A CRC only detects errors. */
final class ScanDecoder extends FrameDecoder implements SoftOutput {
    private final PolarStructure code;
    private final RateMatching matching;
    private final int iterations;
    private final ScanTree tree;
    private final Counter updates = newCounter(Counter.UPDATES);

    /** For each message and check bit, the free inputs whose sum it is. */
    private final int[][] terms;

    /** For each of them, the output that carries it; empty unless the code is systematic. */
    private final int[] carriers;

    private final long[] offsets;
    private final long[] data;
    private final long[] expected;
    private final float[][] messageLlrs;
    private final float[][] codeLlrs;

    ScanDecoder(PolarStructure code, int iterations, boolean exact) {
        this.code = code;
        this.iterations = iterations;
        matching = code.matching();
        tree = new ScanTree(
                IntStream.range(0, matching.length())
                        .mapToDouble(i -> code.isFree(i) ? 0 : (1 - 2 * code.constant(i)) * ScanTree.CERTAIN)
                        .toArray(),
                exact);
        data = new long[code.messageBits() + code.check().bits()];
        expected = new long[data.length];
        offsets = new long[data.length];
        code.readData(new long[matching.length()], offsets);
        terms = terms();
        carriers = carriers();
        messageLlrs = new float[Signal.FRAMES][code.messageBits()];
        codeLlrs = new float[Signal.FRAMES][matching.sent()];
    }

    /** Reads the data of each free input alone, 64 inputs at a time. */
    private int[][] terms() {
        int[] free = IntStream.range(0, matching.length()).filter(code::isFree).toArray();
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(data.length).toList();
        for (int first = 0; first < free.length; first += Long.SIZE) {
            long[] inputs = new long[matching.length()];
            for (int i = first; i < Math.min(free.length, first + Long.SIZE); i++) {
                inputs[free[i]] = 1L << (i - first);
            }
            code.readData(inputs, data);
            for (int bit = 0; bit < data.length; bit++) {
                for (long left = data[bit] ^ offsets[bit]; left != 0; left &= left - 1) {
                    found.get(bit).add(free[first + Long.numberOfTrailingZeros(left)]);
                }
            }
        }
        return found.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    /** A code is systematic if data bit j is output j of those at free places. Random inputs test that. */
    private int[] carriers() {
        int[] free = IntStream.range(0, matching.length()).filter(code::isFree).toArray();
        long[] word = new long[matching.length()];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(word, i -> code.isFree(i) ? random.nextLong() : -code.constant(i));
        code.readData(word, data);
        PolarTransform.apply(word, word.length);
        boolean systematic =
                free.length == data.length && IntStream.range(0, data.length).allMatch(j -> word[free[j]] == data[j]);
        return systematic ? free : new int[0];
    }

    @Override
    protected boolean decodeFrame(float[] received, byte[] message) {
        double[] channel = tree.channel();
        Arrays.setAll(channel, i -> matching.shortened(i) ? ScanTree.CERTAIN : 0);
        for (int j = 0; j < received.length; j++) {
            channel[matching.source(j)] += Math.max(-ScanTree.CERTAIN, Math.min(ScanTree.CERTAIN, received[j]));
        }
        tree.run(iterations);
        count(updates, 2L * iterations * channel.length * Integer.numberOfTrailingZeros(channel.length));
        for (int j = 0; j < received.length; j++) {
            codeLlrs[frameUnderWay()][j] = (float) tree.output(matching.source(j));
        }
        for (int bit = 0; bit < data.length; bit++) {
            double llr = dataLlr(bit);
            data[bit] = llr < 0 ? -1 : 0;
            if (bit < message.length) {
                messageLlrs[frameUnderWay()][bit] = (float) llr;
                message[bit] = (byte) -data[bit];
            }
        }
        System.arraycopy(data, 0, expected, 0, data.length);
        code.check().append(expected, message.length);
        return Arrays.equals(data, expected);
    }

    private double dataLlr(int bit) {
        if (carriers.length > 0) {
            return tree.output(carriers[bit]);
        }
        double llr = offsets[bit] == 0 ? ScanTree.CERTAIN : -ScanTree.CERTAIN;
        for (int input : terms[bit]) {
            llr = tree.f(llr, tree.input(input));
        }
        return llr;
    }

    @Override
    public void messageLlrs(int frame, float[] llrs) {
        System.arraycopy(messageLlrs[frame], 0, llrs, 0, code.messageBits());
    }

    @Override
    public void codeLlrs(int frame, float[] llrs) {
        System.arraycopy(codeLlrs[frame], 0, llrs, 0, matching.sent());
    }
}
