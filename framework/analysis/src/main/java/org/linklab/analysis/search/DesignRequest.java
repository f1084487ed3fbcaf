package org.linklab.analysis.search;

import java.util.List;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Point;

/**
 * What to search for.
 *
 * @param chain the decoder, channel and so on; its code is ignored
 * @param point where codes are compared, and the seed of the race
 * @param families those to ask; all if empty
 * @param rivals codes of the user's own to compare with
 * @param seconds the time budget
 * @param rare whether errors at the point are to be estimated, because they are too rare to count
 */
public record DesignRequest(
        int n,
        int k,
        ChainSpec chain,
        Point point,
        List<String> families,
        List<String> rivals,
        double seconds,
        boolean rare) {
    public DesignRequest(
            int n, int k, ChainSpec chain, Point point, List<String> families, List<String> rivals, double seconds) {
        this(n, k, chain, point, families, rivals, seconds, false);
    }

    public DesignRequest {
        families = List.copyOf(families);
        rivals = List.copyOf(rivals);
    }
}
