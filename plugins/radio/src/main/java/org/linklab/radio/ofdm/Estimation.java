package org.linklab.radio.ofdm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.PilotGrid;
import org.linklab.radio.Numerology;
import org.linklab.radio.Rows;

/** Runs an estimator at one noise level: on each bundle of resource blocks, for each antenna and layer. */
final class Estimation {
    /** The estimates, laid out as the true gains are. */
    final float[] gains;

    /** For each resource element, the mean over the layers of the error variance that the estimator states. */
    final double[] errorVariance;

    private final Grid grid;
    private final int antennas;
    private final List<Bundle> bundles = new ArrayList<>();

    /** The weight that divides by a pilot. */
    private final float[] divisor;

    /** An estimator with its blocks. The bundles of one layer and width share it. */
    private record Unit(PilotGrid grid, ChannelEstimator estimator, Samples pilots, Samples gains) {}

    private record Bundle(int layer, int first, Unit unit) {}

    /** Takes the subcarriers of a bundle, and N0. */
    Estimation(Grid grid, int width, Function<PilotGrid, ChannelEstimator> estimators, Shape received, double noise) {
        this.grid = grid;
        antennas = received.streams();
        Numerology size = grid.size();
        gains = new float[antennas * grid.layers() * size.elements() * Rows.ELEMENT];
        errorVariance = new double[size.elements()];
        divisor = new float[] {0.5f / grid.pilotPart(), -0.5f / grid.pilotPart()};

        Map<PilotGrid, Unit> units = new HashMap<>();
        for (int layer = 0; layer < grid.layers(); layer++) {
            for (int first = 0; first < size.subcarriers(); first += width) {
                int span = Math.min(width, size.subcarriers() - first);
                PilotGrid part = part(grid, layer, span, received, noise);
                Unit unit = units.computeIfAbsent(
                        part,
                        key -> new Unit(
                                key,
                                estimators.apply(key),
                                new Samples(SignalKind.COMPLEX, key.pilots()),
                                new Samples(SignalKind.COMPLEX, key.elements())));
                bundles.add(new Bundle(layer, first, unit));
                for (int i = 0; i < part.elements(); i++) {
                    errorVariance[i / span * size.subcarriers() + first + i % span] +=
                            unit.estimator.errorVariance(i) / grid.layers();
                }
            }
        }
    }

    /** Returns what an estimator is told of a bundle of some subcarriers. */
    static PilotGrid part(Grid grid, int layer, int span, Shape received, double noise) {
        Map<String, Double> facts = new TreeMap<>(grid.size().shape().facts());
        facts.putAll(received.facts());
        return new PilotGrid(
                grid.size().symbols(),
                span,
                grid.pilotSymbols(),
                grid.pilotSubcarriers(layer, span),
                noise * grid.layers() / grid.pattern().boost(),
                facts);
    }

    /** Returns where the gains from a layer to an antenna begin. */
    int start(int antenna, int layer) {
        return (antenna * grid.layers() + layer) * grid.size().elements();
    }

    void run(float[] received, float[] truth) {
        Rows rows = Rows.fastest();
        int subcarriers = grid.size().subcarriers();
        for (int b = 0; b < bundles.size(); b++) {
            Bundle bundle = bundles.get(b);
            Unit unit = bundle.unit;
            int span = unit.grid.subcarriers();
            for (int antenna = 0; antenna < antennas; antenna++) {
                for (int pilot = 0; pilot < unit.grid.pilots(); pilot++) {
                    int element =
                            unit.grid.symbolOf(pilot) * subcarriers + bundle.first + unit.grid.subcarrierOf(pilot);
                    rows.combine(
                            divisor,
                            received,
                            antenna * grid.size().elements() + element,
                            1,
                            unit.pilots.values(),
                            pilot);
                }
                int start = start(antenna, bundle.layer) + bundle.first;
                for (int t = 0; t < unit.grid.symbols() && unit.estimator.knowsTruth(); t++) {
                    Rows.copy(truth, start + t * subcarriers, unit.gains.values(), t * span, span);
                }
                unit.estimator.estimate(unit.pilots, unit.gains);
                for (int t = 0; t < unit.grid.symbols(); t++) {
                    Rows.copy(unit.gains.values(), t * span, gains, start + t * subcarriers, span);
                }
            }
        }
    }
}
