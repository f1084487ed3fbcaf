package org.linklab.convolutional.viterbi;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Survivors}. */
final class VectorSurvivors extends Survivors {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final long MAX_BYTES = 48 << 20;

    private VectorSurvivors(Branches trellis, Keeps keeps) {
        super(trellis, keeps, LANES);
    }

    /** Makes the plain twin instead if a whole vector of frames would take too much memory. */
    static Survivors create(Branches trellis, Keeps keeps) {
        return LANES * bytesPerLane(trellis, keeps) <= MAX_BYTES
                ? new VectorSurvivors(trellis, keeps)
                : new Survivors(trellis, keeps, 1);
    }

    @Override
    void select(int first, int end, int before, int after, int costed, int decided) {
        float[] metrics = this.metrics;
        float[] costs = this.costs;
        int[] from = trellis.from;
        int[] label = trellis.label;
        IntVector choices = IntVector.zero(INTS);
        for (int state = end - 1; state >= first; state--) {
            IntVector low = FloatVector.fromArray(FLOATS, metrics, before + from[2 * state] * LANES)
                    .add(FloatVector.fromArray(FLOATS, costs, costed + label[2 * state] * LANES))
                    .reinterpretAsInts();
            IntVector high = FloatVector.fromArray(FLOATS, metrics, before + from[2 * state + 1] * LANES)
                    .add(FloatVector.fromArray(FLOATS, costs, costed + label[2 * state + 1] * LANES))
                    .reinterpretAsInts();
            low.min(high).reinterpretAsFloats().intoArray(metrics, after + state * LANES);
            choices = choices.add(choices).or(high.sub(low).lanewise(VectorOperators.LSHR, 31));
        }
        choices.intoArray(decisions, decided);
    }

    @Override
    void inherit(int first, int end, int before, int after, int decided) {
        int[] from = trellis.from;
        IntVector choices = IntVector.fromArray(INTS, decisions, decided);
        for (int state = first; state < end; state++) {
            IntVector.fromArray(INTS, origins, before + from[2 * state + 1] * LANES)
                    .blend(
                            IntVector.fromArray(INTS, origins, before + from[2 * state] * LANES),
                            choices.and(1).eq(0))
                    .intoArray(origins, after + state * LANES);
            choices = choices.lanewise(VectorOperators.LSHR, 1);
        }
    }
}
