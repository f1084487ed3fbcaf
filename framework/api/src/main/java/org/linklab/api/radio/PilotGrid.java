package org.linklab.api.radio;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an estimator knows of the resource elements that it estimates together, for one antenna and one layer. The
 * element of symbol t and subcarrier k has the index {@code t * subcarriers + k}.
 *
 * @param pilotSymbols the symbols that have pilots, in rising order
 * @param pilotSubcarriers where each of those symbols has them, in rising order
 * @param noiseVariance that of a pilot's complex noise, once it is divided by what was sent
 * @param facts those of the received {@link org.linklab.api.Shape}, such as the spacing and the channel's statistics
 */
public record PilotGrid(
        int symbols,
        int subcarriers,
        List<Integer> pilotSymbols,
        List<Integer> pilotSubcarriers,
        double noiseVariance,
        Map<String, Double> facts) {
    /** Copies the parts. */
    public PilotGrid {
        pilotSymbols = List.copyOf(pilotSymbols);
        pilotSubcarriers = List.copyOf(pilotSubcarriers);
        facts = Collections.unmodifiableMap(new TreeMap<>(facts));
    }

    /** Returns the number of resource elements. */
    public int elements() {
        return symbols * subcarriers;
    }

    /** Returns the number of pilots. They are counted along the first pilot symbol, then along the second, and so on. */
    public int pilots() {
        return pilotSymbols.size() * pilotSubcarriers.size();
    }

    /** Returns the symbol of a pilot. */
    public int symbolOf(int pilot) {
        return pilotSymbols.get(pilot / pilotSubcarriers.size());
    }

    /** Returns the subcarrier of a pilot. */
    public int subcarrierOf(int pilot) {
        return pilotSubcarriers.get(pilot % pilotSubcarriers.size());
    }
}
