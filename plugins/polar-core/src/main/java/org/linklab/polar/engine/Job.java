package org.linklab.polar.engine;

/** One run of a list on one frame, and its result. */
public final class Job {
    public int frame;

    /** The values of the tree's forced leaves. */
    public int pattern;

    /** Paths with a greater metric may be dropped. */
    public double limit;

    /** The best path that passes the checks, or else the best path, as a packed x. */
    public final int[] codeword;

    public double metric;
    public boolean valid;

    /** The least metric of any path that was dropped. */
    public double dropped;

    /** Whether a tie was settled by chance, and the rule for ties might give another result. */
    public boolean tied;

    /** How far rounding can have moved the difference of two words' metrics; 0 unless the result must be exact ML. */
    public double slack;

    public Job(Constraints code) {
        codeword = new int[code.words()];
    }

    /**
     * Returns whether every larger list, and ML decoding, must give this word. A path's metric never falls. So if all
     * that was dropped lay above this word's metric, then at every step this list held every path at or below it. A
     * larger list holds those too, and whatever else it holds ends above.
     */
    public boolean proved() {
        return valid && !tied && metric + slack < dropped;
    }

    public boolean beats(Job other) {
        return valid == other.valid ? metric < other.metric : valid;
    }

    public void take(Job other) {
        System.arraycopy(other.codeword, 0, codeword, 0, codeword.length);
        metric = other.metric;
        valid = other.valid;
    }

    /** Picks the result among paths {@code from} to {@code to}; word w of path p is {@code words[w * stride + p]}. */
    public void choose(Constraints code, double[] metrics, int from, int to, int[] words, int stride) {
        int best = least(metrics, from, to);
        metric = best < 0 ? Double.POSITIVE_INFINITY : metrics[best];
        valid = false;
        tied = false;
        for (int path = best; path >= 0; path = least(metrics, from, to)) {
            if (code.passes(words, path, stride)) {
                best = path;
                metric = metrics[path];
                valid = true;
                break;
            }
            metrics[path] = Double.POSITIVE_INFINITY;
        }
        for (int w = 0; w < codeword.length && best >= 0; w++) {
            codeword[w] = words[w * stride + best];
        }
        for (int path = from; path < to && slack > 0; path++) {
            // Without rounding, another path of the list might have won.
            dropped = path == best ? dropped : Math.min(dropped, metrics[path]);
        }
    }

    private static int least(double[] metrics, int from, int to) {
        int best = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int path = from; path < to; path++) {
            if (metrics[path] < lowest) {
                lowest = metrics[path];
                best = path;
            }
        }
        return best;
    }
}
