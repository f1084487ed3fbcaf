package org.linklab.radio.ofdm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.radio.Multipath;

/** Warns of a grid that would make a good code look bad. */
final class GridAdvice {
    /** The share of a gain's power that the nearest pilot may fail to foretell. */
    private static final double MOST_CHANGE = 0.25;

    private GridAdvice() {}

    static List<String> on(Grid grid, GridRule rule, Multipath channel) {
        List<String> warnings = new ArrayList<>();
        if (2 * grid.used() < grid.capacity()
                && (rule.blocks().isPresent() || rule.symbols().isPresent())) {
            warnings.add(
                    "the codeword fills " + grid.used() + " of " + grid.capacity()
                            + " data elements; the others stay empty, but all pilots are charged; leave out rb= and symbols= for a grid that fits");
        }
        int farthest = IntStream.range(0, grid.size().symbols())
                .map(t -> grid.pilotSymbols().stream()
                        .mapToInt(pilot -> Math.abs(t - pilot))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        boolean stale = IntStream.rangeClosed(1, farthest)
                .mapToDouble(lag -> channel.overTime(lag * grid.size().period()))
                .anyMatch(alike -> 1 - alike * alike > MOST_CHANGE);
        if (stale && rule.pilotSymbols().isEmpty()) {
            warnings.add(
                    "at this Doppler shift the channel changes much between the default pilots, so estimates leave an error floor; name more symbols with pilot-symbols=, or raise scs");
        }
        return warnings;
    }
}
