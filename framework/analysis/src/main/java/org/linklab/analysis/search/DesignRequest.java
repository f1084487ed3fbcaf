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
 */
public record DesignRequest(
        int n, int k, ChainSpec chain, Point point, List<String> families, List<String> rivals, double seconds) {
    public DesignRequest {
        families = List.copyOf(families);
        rivals = List.copyOf(rivals);
    }
}
