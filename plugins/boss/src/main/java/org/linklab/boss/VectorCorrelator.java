package org.linklab.boss;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The transform with a frame in each lane, and two stages in each pass over the rows. It needs N of 4 or more. */
final class VectorCorrelator extends Correlator {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> BITS = LANES.withLanes(int.class);

    VectorCorrelator(int length) {
        super(length);
    }

    @Override
    void correlate(float[] received, int[] rows, float[] signs) {
        for (int n = 0; n < rows.length; n++) {
            load(received, n * FRAMES, signs[n], rows[n] * FRAMES);
        }
        int span = FRAMES;
        for (; 4 * span <= z.length; span *= 4) {
            for (int start = 0; start < z.length; start += 4 * span) {
                twoStages(start, span);
            }
        }
        if (span < z.length) {
            lastStage(span);
        }
        for (int f = 0; f < FRAMES; f += LANES.length()) {
            extremes(f);
        }
    }

    private void load(float[] received, int from, float sign, int to) {
        for (int f = 0; f < FRAMES; f += LANES.length()) {
            FloatVector.fromArray(LANES, received, from + f).mul(sign).intoArray(z, to + f);
        }
    }

    private void twoStages(int start, int span) {
        float[] rows = z;
        for (int i = start; i < start + span; i += LANES.length()) {
            FloatVector a = FloatVector.fromArray(LANES, rows, i);
            FloatVector b = FloatVector.fromArray(LANES, rows, i + span);
            FloatVector c = FloatVector.fromArray(LANES, rows, i + 2 * span);
            FloatVector d = FloatVector.fromArray(LANES, rows, i + 3 * span);
            FloatVector sumAb = a.add(b);
            FloatVector gapAb = a.sub(b);
            FloatVector sumCd = c.add(d);
            FloatVector gapCd = c.sub(d);
            sumAb.add(sumCd).intoArray(rows, i);
            gapAb.add(gapCd).intoArray(rows, i + span);
            sumAb.sub(sumCd).intoArray(rows, i + 2 * span);
            gapAb.sub(gapCd).intoArray(rows, i + 3 * span);
        }
    }

    private void lastStage(int span) {
        float[] rows = z;
        for (int i = 0; i < span; i += LANES.length()) {
            FloatVector a = FloatVector.fromArray(LANES, rows, i);
            FloatVector b = FloatVector.fromArray(LANES, rows, i + span);
            a.add(b).intoArray(rows, i);
            a.sub(b).intoArray(rows, i + span);
        }
    }

    /** Positive floats are in the order of their bits, and a maximum of integers is several times faster. */
    private void extremes(int firstFrame) {
        float[] rows = z;
        IntVector low = IntVector.zero(BITS);
        IntVector high = low;
        for (int i = firstFrame; i < rows.length; i += FRAMES) {
            IntVector bits = FloatVector.fromArray(LANES, rows, i).reinterpretAsInts();
            low = low.max(bits.add(Integer.MIN_VALUE));
            high = high.max(bits);
        }
        low.reinterpretAsFloats().neg().intoArray(least, firstFrame);
        high.reinterpretAsFloats().intoArray(most, firstFrame);
    }
}
