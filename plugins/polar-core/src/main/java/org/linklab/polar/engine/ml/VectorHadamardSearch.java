package org.linklab.polar.engine.ml;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.linklab.api.Signal;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;

/**
 * {@link HadamardSearch} with the empty work left out. Only N of its 2^K cells start non-zero, so a message is split
 * into high, middle and low bits. The low bits are the lanes of a vector. For each value of the high bits, the LLRs get
 * their signs directly, and a transform of about N cells, which stays in cache, covers the middle bits.
 */
final class VectorHadamardSearch {
    private static final int LOW_BITS = Integer.numberOfTrailingZeros(LANES);
    private static final int MIN_MIDDLE_BITS = 2;

    private final int middleBits;
    private final int[] cellOf;
    private final int[] highOf;
    private final int[] laneSigns;
    private final int[] signed;
    private final int[] cells;
    private final int[] greatestByHigh;
    private final Finalists finalists;

    VectorHadamardSearch(FreeBasis basis) {

        int rows = basis.columns.length;
        int useful =
                Math.min(basis.dimension - LOW_BITS, Integer.numberOfTrailingZeros(Integer.highestOneBit(rows)) + 1);
        middleBits = Math.max(MIN_MIDDLE_BITS, useful & -2);
        cellOf = new int[rows];
        highOf = new int[rows];
        laneSigns = new int[rows * LANES];
        for (int row = 0; row < rows; row++) {
            int column = (int) basis.columns[row][0];
            cellOf[row] = ((column >>> LOW_BITS) & ((1 << middleBits) - 1)) * LANES;
            highOf[row] = column >>> (LOW_BITS + middleBits);
            for (int lane = 0; lane < LANES; lane++) {
                laneSigns[row * LANES + lane] = -((Integer.bitCount(column & lane) + basis.offset[row]) & 1);
            }
        }
        signed = new int[2 * rows * LANES];
        cells = new int[LANES << middleBits];
        greatestByHigh = new int[1 << (basis.dimension - LOW_BITS - middleBits)];
        finalists = new Finalists(basis);
    }

    static boolean fits(int dimension) {
        return dimension >= LOW_BITS + MIN_MIDDLE_BITS;
    }

    void run(ChannelLlrs channel, Job job) {
        sign(channel.fixed, job.frame);
        int best = Integer.MIN_VALUE;
        for (int high = 0; high < greatestByHigh.length; high++) {
            allButTheLastStages(high);
            greatestByHigh[high] = greatestAfterTheLastStages(cells);
            best = Math.max(best, greatestByHigh[high]);
        }
        int enough = finalists.start(best);
        for (int high = 0; high < greatestByHigh.length; high++) {
            if (greatestByHigh[high] >= enough) {
                offerCells(channel, job.frame, high, enough);
            }
        }
        finalists.writeTo(job);
    }

    private void offerCells(ChannelLlrs channel, int frame, int high, int enough) {
        allButTheLastStages(high);
        twoStages(cells, cells.length / 4);
        for (int first = 0; first < cells.length; first += LANES) {
            if (IntVector.fromArray(INTS, cells, first).reduceLanes(VectorOperators.MAX) >= enough) {
                for (int rest = first; rest < first + LANES; rest++) {
                    if (cells[rest] >= enough) {
                        finalists.offer(channel, frame, (long) high * cells.length + rest);
                    }
                }
            }
        }
    }

    /** Writes each LLR with the signs that the low bits give it, and then its negative. */
    private void sign(int[] block, int frame) {
        for (int row = 0; row < cellOf.length; row++) {
            IntVector sign = IntVector.fromArray(INTS, laneSigns, row * LANES);
            IntVector flipped = sign.lanewise(XOR, block[row * Signal.FRAMES + frame]);
            flipped.sub(sign).intoArray(signed, 2 * row * LANES);
            sign.sub(flipped).intoArray(signed, (2 * row + 1) * LANES);
        }
    }

    private void allButTheLastStages(int high) {
        Arrays.fill(cells, 0);
        gather(high);
        for (int span = LANES; span < cells.length / 4; span *= 4) {
            twoStages(cells, span);
        }
    }

    private void gather(int high) {
        for (int row = 0; row < cellOf.length; row++) {
            IntVector llr =
                    IntVector.fromArray(INTS, signed, (2 * row + (Integer.bitCount(highOf[row] & high) & 1)) * LANES);
            IntVector.fromArray(INTS, cells, cellOf[row]).add(llr).intoArray(cells, cellOf[row]);
        }
    }

    private static void twoStages(int[] cells, int span) {
        for (int quarter = 0; quarter < cells.length / 4; quarter += LANES) {
            int i = quarter + 3 * (quarter & -span);
            IntVector a = IntVector.fromArray(INTS, cells, i);
            IntVector b = IntVector.fromArray(INTS, cells, i + span);
            IntVector c = IntVector.fromArray(INTS, cells, i + 2 * span);
            IntVector d = IntVector.fromArray(INTS, cells, i + 3 * span);
            IntVector lowSum = a.add(b);
            IntVector lowDifference = a.sub(b);
            IntVector highSum = c.add(d);
            IntVector highDifference = c.sub(d);
            lowSum.add(highSum).intoArray(cells, i);
            lowDifference.add(highDifference).intoArray(cells, i + span);
            lowSum.sub(highSum).intoArray(cells, i + 2 * span);
            lowDifference.sub(highDifference).intoArray(cells, i + 3 * span);
        }
    }

    /** Stores nothing, since the greater of x + y and x - y is x + |y|. */
    private static int greatestAfterTheLastStages(int[] cells) {
        int span = cells.length / 4;
        IntVector greatest = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        for (int i = 0; i < span; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, cells, i);
            IntVector b = IntVector.fromArray(INTS, cells, i + span);
            IntVector c = IntVector.fromArray(INTS, cells, i + 2 * span);
            IntVector d = IntVector.fromArray(INTS, cells, i + 3 * span);
            greatest = greatest.max(
                    a.add(b).add(c.add(d).abs()).max(a.sub(b).add(c.sub(d).abs())));
        }
        return greatest.reduceLanes(VectorOperators.MAX);
    }
}
