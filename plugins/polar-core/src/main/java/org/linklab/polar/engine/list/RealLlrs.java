package org.linklab.polar.engine.list;

import java.util.Arrays;
import org.linklab.polar.engine.Arithmetic;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Tree;

/** Any {@link Arithmetic}, held in doubles. Metrics are added leaf by leaf, so they round as the plain decoder's do. */
final class RealLlrs implements PathLlrs {
    private Arithmetic arithmetic = Arithmetic.MIN_SUM;
    private final int stride;
    private final double[][] levels;

    RealLlrs(Tree tree, int stride) {
        this.stride = stride;
        levels = new double[tree.levels + 1][];
        Arrays.setAll(
                levels,
                level -> new double[level == tree.levels ? tree.length + tree.code.extraBits : stride << level]);
    }

    @Override
    public void load(ChannelLlrs channel, int frame) {
        arithmetic = channel.arithmetic(frame);
        double[] root = levels[levels.length - 1];
        for (int row = 0; row < root.length; row++) {
            root[row] = channel.llr(row, frame);
        }
    }

    @Override
    public void left(int level, int paths) {
        int rows = 1 << (level - 1);
        for (int row = 0; row < rows; row++) {
            for (int path = 0; path < paths; path++) {
                levels[level - 1][row * stride + path] =
                        arithmetic.checkNode(get(level, row, path), get(level, rows + row, path));
            }
        }
    }

    @Override
    public void right(int level, int paths, int[] origins, int[] words, int first) {
        int rows = 1 << (level - 1);
        for (int row = 0; row < rows; row++) {
            int word = ((first + row) >>> 5) * stride;
            for (int path = 0; path < paths; path++) {
                int sign = 1 - 2 * ((words[word + path] >>> (first + row)) & 1);
                levels[level - 1][row * stride + path] =
                        get(level, rows + row, origins[path]) + sign * get(level, row, origins[path]);
            }
        }
    }

    @Override
    public double get(int level, int row, int path) {
        return levels[level][level == levels.length - 1 ? row : row * stride + path];
    }

    @Override
    public double extra(int row) {
        return levels[levels.length - 1][row];
    }

    @Override
    public double cost(double llr) {
        return arithmetic.cost(llr);
    }

    @Override
    public boolean additive() {
        return false;
    }
}
