package org.linklab.boss;

import java.util.Arrays;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.VectorPath;

/**
 * What all the decoders share: z_g = U_g^T y / gamma for one block after another, and the best word so far of each frame.
 *
 * <p>No entry can score more than it would at the block's extreme correlation. A block, or a partial word, that cannot
 * beat the best word even so is skipped. Ceilings are summed in the order of the scores, and rounding is monotone, so
 * skipping never changes a decision.
 */
abstract class BlockSearch implements Decoder {
    /** Far above any real sample, and low enough that sums stay finite. */
    private static final float LARGEST_SAMPLE = 1e30f;

    final BossCode code;
    final Layer[] owners;
    /** s^2, the variance of the noise on z. */
    double noiseVariance;
    /** The score to beat, and its word, for the frame in hand. */
    double best;

    long bestWord;

    private final float[] scaled;
    private final double[] ceilings;
    private final double[] scores = new double[Signal.FRAMES];
    private final long[] words = new long[Signal.FRAMES];
    private Correlator correlator;
    private boolean vectorised;
    private int frame;

    BlockSearch(BossCode code) {
        this.code = code;
        owners = code.labelling.owners;
        scaled = new float[code.length() * Signal.FRAMES];
        ceilings = new double[owners.length];
        correlator = new Correlator(code.length());
    }

    /** Looks in one block for a word that beats {@link #best}, for the frame in hand. */
    abstract void search(int block);

    /** Returns the correlation of the frame in hand with a column of the block in hand. */
    final double z(int position) {
        return correlator.z[position * Signal.FRAMES + frame];
    }

    /** Returns whether a word whose first entries have this score may yet beat the best. */
    final boolean hopeful(double score, int entries) {
        double ceiling = score;
        for (int e = entries; e < ceilings.length; e++) {
            ceiling += ceilings[e];
        }
        return ceiling > best;
    }

    @Override
    public final void decode(Samples received, long frames, Decisions decisions) {
        if (!vectorised && code.length() >= 4 && VectorPath.ready()) {
            correlator = new VectorCorrelator(code.length());
            vectorised = true;
        }
        scale(received);
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        Arrays.fill(words, Labelling.UNUSED);
        for (int block = 0; block < code.dictionary.blocks(); block++) {
            correlator.correlate(scaled, code.dictionary.rows(block), code.dictionary.signs(block));
            for (long left = frames; left != 0; left &= left - 1) {
                visit(block, Long.numberOfTrailingZeros(left));
            }
        }
        for (long left = frames; left != 0; left &= left - 1) {
            int f = Long.numberOfTrailingZeros(left);
            BossCode.write(words[f] == Labelling.UNUSED ? 0 : code.message(words[f]), decisions.messages(), f);
            if (!code.passes(words[f])) {
                decisions.fail(f);
            }
        }
    }

    private void scale(Samples received) {
        float factor = (float) (1 / (code.unit * code.length()));
        float[] values = received.values();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = Math.max(-LARGEST_SAMPLE, Math.min(LARGEST_SAMPLE, factor * values[i]));
        }
        noiseVariance = received.noiseVariance() / (code.unit * code.unit * code.length());
    }

    private void visit(int block, int f) {
        for (int e = 0; e < ceilings.length; e++) {
            ceilings[e] = owners[e].bestScore(correlator.least[f], correlator.most[f]);
        }
        best = scores[f];
        if (hopeful(0, 0)) {
            frame = f;
            bestWord = words[f];
            search(block);
            scores[f] = best;
            words[f] = bestWord;
        }
    }
}
