package org.linklab.analysis.bench;

import java.util.List;
import java.util.Map;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Step;
import org.linklab.kernel.chain.Tally;

/**
 * The cost of one chain at one point.
 *
 * @param framesPerSecond of the whole chain
 * @param tally the counts of the last round
 * @param shares of a worker's time, by step; they add up to 1
 * @param medianNanos the decoder's time for a frame that it is given alone
 * @param tailNanos the 99th percentile of that time
 */
public record Measurement(
        String label,
        ChainDescription chain,
        Point point,
        Spread framesPerSecond,
        Tally tally,
        Map<Step, Double> shares,
        long medianNanos,
        long tailNanos,
        List<Peer> peers) {
    /**
     * One setting of the peer.
     *
     * @param ratio our rate over the peer's, round by round
     * @param work what it ran, in a few words
     * @param arguments its command line
     */
    public record Peer(Spread framesPerSecond, Spread ratio, String work, String arguments) {}
}
