package org.linklab.ldpc;

import java.util.Optional;

/**
 * How the bits of a round are taken from the code blocks (3GPP TS 38.212, 5.4.2).
 *
 * @param length the bits in a round
 * @param limit TBS_LBRM, if the buffer is limited
 */
record Selection(int length, int bitsPerSymbol, int layers, Optional<Integer> limit) {
    /** Selects for one layer, from the full buffer. */
    Selection(int length, int bitsPerSymbol) {
        this(length, bitsPerSymbol, 1, Optional.empty());
    }

    /** Returns the columns that a block sends. The last blocks get the symbols that are left over, on every layer. */
    int[] columns(TransportBlock transport, int block, int version) {
        int step = bitsPerSymbol * layers;
        int blocks = transport.blocks();
        int count = step * (length / step / blocks + (block >= blocks - length / step % blocks ? 1 : 0));
        return transport
                .graph()
                .select(
                        version,
                        count,
                        bitsPerSymbol,
                        limit.map(bits -> 3 * bits / (2 * blocks)).orElse(Integer.MAX_VALUE));
    }
}
