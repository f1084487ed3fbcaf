package org.linklab.polar.engine.list;

import java.util.Arrays;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Tree;

/** Min-sum in fixed point. A path's metric is the least correlation discrepancy over all its continuations. */
final class MinSumLlrs implements PathLlrs {
    private final int stride;
    private final int[][] levels;
    private final int[] channelFrame;

    MinSumLlrs(Tree tree, int stride) {
        this.stride = stride;
        levels = new int[tree.levels][];
        Arrays.setAll(levels, level -> new int[stride << level]);
        channelFrame = new int[tree.length + tree.code.extraBits];
    }

    @Override
    public void load(ChannelLlrs channel, int frame) {
        for (int row = 0; row < channelFrame.length; row++) {
            channelFrame[row] = channel.fixed(row, frame);
        }
    }

    private static int f(int a, int b) {
        return Math.max(Math.min(a, b), -Math.max(a, b));
    }

    private static int g(int a, int b, int word, int bit) {
        int sign = -((word >>> bit) & 1);
        return b + ((a ^ sign) - sign);
    }

    @Override
    public void left(int level, int paths) {
        int rows = 1 << (level - 1);
        int[] child = levels[level - 1];
        for (int row = 0, at = 0; row < rows; row++, at += stride) {
            if (level == levels.length) {
                child[at] = f(channelFrame[row], channelFrame[rows + row]);
            } else {
                int[] parent = levels[level];
                for (int i = at; i < at + paths; i++) {
                    child[i] = f(parent[i], parent[rows * stride + i]);
                }
            }
        }
    }

    @Override
    public void right(int level, int paths, int[] origins, int[] words, int first) {
        int rows = 1 << (level - 1);
        int[] child = levels[level - 1];

        // All paths share the root, so it is stored once.
        boolean root = level == levels.length;
        int[] parent = root ? channelFrame : levels[level];
        int parentStride = root ? 1 : stride;
        for (int row = 0; row < rows; row++) {
            int word = ((first + row) >>> 5) * stride;
            for (int path = 0; path < paths; path++) {
                int at = row * parentStride + origins[path];
                child[row * stride + path] =
                        g(parent[at], parent[rows * parentStride + at], words[word + path], first + row);
            }
        }
    }

    @Override
    public double get(int level, int row, int path) {
        return level == levels.length ? channelFrame[row] : levels[level][row * stride + path];
    }

    @Override
    public double extra(int row) {
        return channelFrame[row];
    }

    @Override
    public double cost(double llr) {
        return (Math.abs(llr) - llr) / 2;
    }

    @Override
    public boolean additive() {
        return true;
    }
}
