package org.linklab.ldpc;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.linklab.api.text.Numbers;

/**
 * The target rate of an MCS (TS 38.214, 5.1.3.1) that lies just below a threshold of the base graph. The size of a
 * transport block is rounded up, so its a/g may lie above the threshold, and then gives the other graph.
 */
record BorderRate(int bitsPerSymbol, double per1024, double threshold) {
    private static final List<BorderRate> ALL = List.of(
            new BorderRate(2, 251, 0.25),
            new BorderRate(2, 679, 0.67),
            new BorderRate(4, 658, 0.67),
            new BorderRate(6, 666, 0.67),
            new BorderRate(8, 682.5, 0.67));

    /** The widest step between two sizes of a transport block. */
    private static final double ROUNDING = 1.056;

    /** For sizes that no MCS gives. */
    private static final double NEAR = 1.015;

    /** Returns a warning if an MCS that these sizes may come from has the other base graph. */
    static Optional<String> doubt(int payload, int sent, int bitsPerSymbol) {
        double rate = (double) payload / sent;
        int graph = LiftedGraph.baseGraphFor(payload, rate);
        List<BorderRate> others = ALL.stream()
                .filter(mcs -> rate > mcs.threshold && LiftedGraph.baseGraphFor(payload, mcs.rate()) != graph)
                .toList();
        return others.stream()
                .filter(mcs -> mcs.bitsPerSymbol == bitsPerSymbol && payload % 8 == 0 && rate <= ROUNDING * mcs.rate())
                .findFirst()
                .or(() -> others.stream()
                        .filter(mcs -> rate <= NEAR * mcs.threshold)
                        .findFirst())
                .map(mcs -> String.format(
                        Locale.ROOT,
                        "a/g = %.4f was taken as the rate, which is just above %s and gives base graph 1; 5G chooses by"
                                + " the rate of the MCS, so for %s/1024 and base graph 2, write rate=%.4f (rate=1 keeps"
                                + " this code)",
                        rate,
                        Numbers.format(mcs.threshold),
                        Numbers.format(mcs.per1024),
                        mcs.rate()));
    }

    private double rate() {
        return per1024 / 1024;
    }
}
