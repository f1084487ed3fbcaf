package org.linklab.radio;

import java.util.Map;
import java.util.Optional;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.radio.PilotGrid;

/**
 * The size of a grid, which a modulator states among the facts of its waveform.
 *
 * @param spacing that of the subcarriers, in Hz
 */
public record Numerology(int symbols, int subcarriers, double spacing) {
    /** The side information with the true gains: complex, by antenna, then by layer, then by resource element. */
    public static final String RESPONSE = "response";

    /** The fact that says how many resource elements carry data. */
    public static final String DATA = "data_elements";

    /** The fact that gives the energy of all the pilots, in units of a data element's. */
    public static final String PILOT_ENERGY = "pilot_energy";

    /** The subcarriers of a resource block. */
    public static final int BLOCK = 12;

    private static final String SYMBOLS = "symbols";
    private static final String SUBCARRIERS = "subcarriers";
    private static final String SPACING = "spacing_khz";

    /** Returns the grid of a shape, if it states one that has its length. */
    public static Optional<Numerology> of(Shape shape) {
        Map<String, Double> facts = shape.facts();
        return Optional.of(new Numerology(
                        facts.getOrDefault(SYMBOLS, 0.0).intValue(),
                        facts.getOrDefault(SUBCARRIERS, 0.0).intValue(),
                        1e3 * facts.getOrDefault(SPACING, 0.0)))
                .filter(grid -> grid.symbols > 0
                        && grid.subcarriers > 0
                        && grid.spacing > 0
                        && grid.elements() == shape.length());
    }

    /** Returns the part of a grid that an estimator is given. */
    public static Numerology of(PilotGrid grid) {
        return new Numerology(
                grid.symbols(), grid.subcarriers(), 1e3 * grid.facts().getOrDefault(SPACING, 0.0));
    }

    /** Returns the shape of this grid on one antenna. */
    public Shape shape() {
        return Shape.of(SignalKind.COMPLEX, elements())
                .withFact(SYMBOLS, symbols)
                .withFact(SUBCARRIERS, subcarriers)
                .withFact(SPACING, spacing / 1e3);
    }

    public int elements() {
        return symbols * subcarriers;
    }

    /** Returns the seconds from one symbol to the next: a fourteenth of a slot. */
    public double period() {
        return 15 / (14 * spacing);
    }

    /** Returns the seconds of the cyclic prefix. */
    public double prefix() {
        return 9 / (128 * spacing);
    }
}
