package org.linklab.radio.estimators;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.linklab.api.Samples;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.PilotGrid;
import org.linklab.radio.Rows;

/** Fills the grid from neighbouring pilots, in frequency and then in time. It states a pilot's own error everywhere. */
final class Interpolation implements ChannelEstimator {
    /** A weighted sum of the pilots from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    record Stencil(int first, float[] weights) {}

    private final PilotGrid grid;
    private final Stencil[] bySubcarrier;
    private final Stencil[] bySymbol;
    private final float[] overTime;

    /** Takes a rule that gives the stencil of a place from the places of the pilots on its axis. */
    Interpolation(PilotGrid grid, BiFunction<List<Integer>, Integer, Stencil> rule) {
        this.grid = grid;
        bySubcarrier = IntStream.range(0, grid.subcarriers())
                .mapToObj(k -> rule.apply(grid.pilotSubcarriers(), k))
                .toArray(Stencil[]::new);
        bySymbol = IntStream.range(0, grid.symbols())
                .mapToObj(t -> rule.apply(grid.pilotSymbols(), t))
                .toArray(Stencil[]::new);
        overTime = new float[grid.pilotSymbols().size() * Rows.ELEMENT];
    }

    /** A tie goes to the lower place. */
    static Stencil nearest(List<Integer> pilots, int place) {
        int above = firstFrom(pilots, place);
        boolean lower =
                above == pilots.size() || (above > 0 && place - pilots.get(above - 1) <= pilots.get(above) - place);
        return new Stencil(lower ? above - 1 : above, new float[] {1, 0});
    }

    /** The outermost lines go on to the edges, and a single pilot is held. */
    static Stencil linear(List<Integer> pilots, int place) {
        if (pilots.size() == 1) {
            return nearest(pilots, place);
        }
        int first = Math.max(0, Math.min(pilots.size() - 2, firstFrom(pilots, place) - 1));
        float share = (float) (place - pilots.get(first)) / (pilots.get(first + 1) - pilots.get(first));
        return new Stencil(first, new float[] {1 - share, 0, share, 0});
    }

    private static int firstFrom(List<Integer> pilots, int place) {
        int found = Collections.binarySearch(pilots, place);
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public void estimate(Samples pilots, Samples gains) {
        Rows rows = Rows.fastest();
        int inASymbol = grid.pilotSubcarriers().size();
        for (int k = 0; k < bySubcarrier.length; k++) {
            for (int i = 0; i < grid.pilotSymbols().size(); i++) {
                rows.combine(
                        bySubcarrier[k].weights,
                        pilots.values(),
                        i * inASymbol + bySubcarrier[k].first,
                        1,
                        overTime,
                        i);
            }
            for (int t = 0; t < bySymbol.length; t++) {
                rows.combine(
                        bySymbol[t].weights,
                        overTime,
                        bySymbol[t].first,
                        1,
                        gains.values(),
                        t * bySubcarrier.length + k);
            }
        }
    }

    @Override
    public double errorVariance(int element) {
        return grid.noiseVariance();
    }
}
