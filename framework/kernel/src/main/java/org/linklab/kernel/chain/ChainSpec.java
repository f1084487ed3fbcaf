package org.linklab.kernel.chain;

import java.io.Serializable;
import java.util.List;

/**
 * A chain as the user wrote it. An empty text means the default: the code's own decoder, BPSK where a modulator is
 * needed, AWGN, and no retransmission.
 */
public record ChainSpec(String code, String decoder, String modulator, String channel, List<String> stages, String harq)
        implements Serializable {
    public ChainSpec {
        stages = List.copyOf(stages);
    }

    /** Returns the chain of a code and a decoder over BPSK and AWGN. */
    public static ChainSpec of(String code, String decoder) {
        return new ChainSpec(code, decoder, "", "", List.of(), "");
    }
}
