package org.linklab.analysis.search;

import java.util.List;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.results.Estimation;

/**
 * What to search for.
 *
 * @param chain the decoder, channel and so on; its code is ignored
 * @param point where codes are compared, and the seed of the race
 * @param families those to ask; all if empty
 * @param rivals codes of the user's own to compare with
 * @param seconds the time budget
 * @param method what estimates the errors at the point; empty if they can be counted
 */
public record DesignRequest(
        int n,
        int k,
        ChainSpec chain,
        Point point,
        List<String> families,
        List<String> rivals,
        double seconds,
        String method) {
    public DesignRequest(
            int n, int k, ChainSpec chain, Point point, List<String> families, List<String> rivals, double seconds) {
        this(n, k, chain, point, families, rivals, seconds, "");
    }

    /** With {@code rare}, the method of that name estimates the errors. */
    public DesignRequest(
            int n,
            int k,
            ChainSpec chain,
            Point point,
            List<String> families,
            List<String> rivals,
            double seconds,
            boolean rare) {
        this(n, k, chain, point, families, rivals, seconds, rare ? Estimation.RARE : "");
    }

    public DesignRequest {
        families = List.copyOf(families);
        rivals = List.copyOf(rivals);
    }

    public boolean rare() {
        return !method.isEmpty();
    }
}
