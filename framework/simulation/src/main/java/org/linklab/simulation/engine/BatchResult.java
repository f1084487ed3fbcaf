package org.linklab.simulation.engine;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Map;
import org.linklab.kernel.chain.Tally;

/**
 * What a batch found.
 *
 * @param seconds the time that its worker took
 * @param replica the figures of a replica; empty for a stretch of frames
 * @param wrong for a batch that lists them, its frames in error
 */
public record BatchResult(Tally tally, double seconds, Map<String, Double> replica, BitSet wrong)
        implements Serializable {
    public BatchResult(Tally tally, double seconds, Map<String, Double> replica) {
        this(tally, seconds, replica, new BitSet(0));
    }

    public BatchResult(Tally tally, double seconds) {
        this(tally, seconds, Map.of());
    }
}
