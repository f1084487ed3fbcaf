package org.linklab.polar.engine.list;

/** Picks the best of a list's candidates in linear time, and keeps them in their order. */
final class Survivors {
    /** Candidate 2p + b is path p continued with bit b. */
    final double[] candidates;

    /** The numbers of the candidates that survive. */
    final int[] chosen;

    /** The least metric dropped so far. */
    double dropped;

    private final int size;
    private final double[] contested;

    Survivors(int size) {
        this.size = size;
        candidates = new double[2 * size];
        chosen = new int[2 * size + 1];
        contested = new double[2 * size + 1];
    }

    /** Keeps at most a list's worth of the children of so many paths, none above the limit; returns how many. */
    int select(int paths, double limit) {
        int count = 2 * paths;
        double cut = limit;
        int ties = count;
        if (count > size) {
            int within = 0;
            for (int c = 0; c < count; c++) {
                contested[within] = candidates[c];
                within += candidates[c] <= limit ? 1 : 0;
            }
            if (within > size) {
                cut = ranked(within, size - 1);
                ties = size;
                for (int c = 0; c < count; c++) {
                    ties -= candidates[c] < cut ? 1 : 0;
                }
            }
        }
        int kept = 0;
        double least = dropped;
        for (int c = 0; c < count; c++) {
            double metric = candidates[c];
            boolean survives = metric < cut;
            if (metric == cut) {
                survives = ties-- > 0;
            }
            chosen[kept] = c;
            kept += survives ? 1 : 0;
            least = Math.min(least, survives ? least : metric);
        }
        dropped = least;
        return kept;
    }

    /** Quickselect, with partitions that swap always and so need no branch. */
    private double ranked(int count, int rank) {
        int from = 0;
        int to = count;
        while (true) {
            double a = contested[from];
            double b = contested[(from + to) >>> 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), contested[to - 1]));
            int below = partition(from, to, pivot);
            if (rank < below) {
                to = below;
            } else if (below > from) {
                from = below;
            } else {
                from = partition(from, to, Math.nextUp(pivot));
                if (rank < from) {
                    return pivot;
                }
            }
        }
    }

    private int partition(int from, int to, double pivot) {
        int below = from;
        for (int i = from; i < to; i++) {
            double value = contested[i];
            contested[i] = contested[below];
            contested[below] = value;
            below += (int) (Double.doubleToRawLongBits(value - pivot) >>> 63);
        }
        return below;
    }
}
