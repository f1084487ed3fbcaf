package org.linklab.polar.engine.ml;

import java.util.Arrays;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;

/**
 * Exact ML by correlating with every codeword at once: add each LLR into the cell numbered by its generator column,
 * and take one Walsh-Hadamard transform of size 2^K. The plain twin of {@link TreeSearch}.
 */
final class HadamardSearch {
    static final int MAX_DIMENSION = 22;

    private final FreeBasis basis;
    private final int[] cells;
    private final Finalists finalists;

    HadamardSearch(FreeBasis basis) {
        this.basis = basis;
        finalists = new Finalists(basis);
        cells = new int[1 << basis.dimension];
    }

    void run(ChannelLlrs channel, Job job) {
        Arrays.fill(cells, 0);
        for (int row = 0; row < channel.rows; row++) {
            cells[(int) basis.columns[row][0]] += (1 - 2 * basis.offset[row]) * channel.fixed(row, job.frame);
        }
        for (int span = 1; span < cells.length; span *= 2) {
            for (int start = 0; start < cells.length; start += 2 * span) {
                for (int i = start; i < start + span; i++) {
                    int a = cells[i];
                    cells[i] = a + cells[i + span];
                    cells[i + span] = a - cells[i + span];
                }
            }
        }
        int best = Integer.MIN_VALUE;
        for (int cell : cells) {
            best = Math.max(best, cell);
        }
        int enough = finalists.start(best);
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] >= enough) {
                finalists.offer(channel, job.frame, i);
            }
        }
        finalists.writeTo(job);
    }
}
