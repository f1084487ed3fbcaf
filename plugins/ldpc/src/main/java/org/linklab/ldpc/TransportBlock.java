package org.linklab.ldpc;

import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;

/**
 * How a payload becomes the information bits of NR code blocks (3GPP TS 38.212, 7.2.1 and 5.2.2): it gets a CRC, and
 * is cut into equal parts. If there are several parts, each gets a CRC of its own.
 */
record TransportBlock(int payload, Crc crc, int blocks, LiftedGraph graph) {
    private static final Crc BLOCK_CRC = Crc.parse("crc24b");
    private static final int MOST_WITH_SHORT_CRC = 3824;

    /** Returns a single block with no CRC. */
    static TransportBlock raw(int payload, double rate) {
        int baseGraph = LiftedGraph.baseGraphFor(payload, rate);
        if (payload > LiftedGraph.capacity(baseGraph)) {
            throw new BadInputException(
                    "at a rate of 1/4 or less, a block holds at most k=" + LiftedGraph.capacity(baseGraph) + "; take n="
                            + (4 * payload - 1) + " or less, or nr-sch, which cuts a payload into blocks");
        }
        return new TransportBlock(payload, Crc.NONE, 1, new LiftedGraph(baseGraph, payload, payload));
    }

    /** Returns the standard's transport block. */
    static TransportBlock of(int payload, double rate) {
        int baseGraph = LiftedGraph.baseGraphFor(payload, rate);
        int total = payload + crcFor(payload).bits();
        int blocks = blocks(payload, baseGraph);
        if (total % blocks != 0) {
            int nearest = IntStream.iterate(1, step -> step > 0 ? -step : 1 - step)
                    .map(step -> payload + step)
                    .filter(a -> (a + crcFor(a).bits()) % blocks(a, baseGraph) == 0)
                    .findFirst()
                    .orElseThrow();
            throw new BadInputException("a=" + payload + " and its CRC make " + total
                    + " bits, which do not divide into " + blocks + " equal blocks; the nearest size is a=" + nearest);
        }
        int information = total / blocks + (blocks > 1 ? BLOCK_CRC.bits() : 0);
        return new TransportBlock(payload, crcFor(payload), blocks, new LiftedGraph(baseGraph, total, information));
    }

    private static Crc crcFor(int payload) {
        return Crc.parse(payload <= MOST_WITH_SHORT_CRC ? "crc16" : "crc24a");
    }

    private static int blocks(int payload, int baseGraph) {
        int total = payload + crcFor(payload).bits();
        int capacity = LiftedGraph.capacity(baseGraph);
        return total <= capacity ? 1 : (total - 1) / (capacity - BLOCK_CRC.bits()) + 1;
    }

    Crc blockCrc() {
        return blocks > 1 ? BLOCK_CRC : Crc.NONE;
    }

    /** Returns how many bits of the payload and its CRC are in each block. */
    int share() {
        return (payload + crc.bits()) / blocks;
    }
}
