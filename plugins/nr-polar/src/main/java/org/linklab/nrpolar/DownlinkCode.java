package org.linklab.nrpolar;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitChannels;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;

/**
 * A downlink block whose CRC has a constant part. Zero is then no codeword, so of the polar code's views it offers only
 * those that do not take it to be linear.
 */
record DownlinkCode(PolarCode polar) implements Code {
    private static final int MAX_EXPONENT = 9;
    private static final int LEAST_PAYLOAD = 12;

    /** Builds the block of 3GPP TS 38.212, 7.1 and 7.3. */
    static PolarCode block(int payload, int sent, int leadingOnes, int rnti, String link) {
        int padded = Math.max(payload, LEAST_PAYLOAD);
        DownlinkCheck check = new DownlinkCheck(leadingOnes, payload, padded, rnti);
        PolarBlock block = new PolarBlock(padded + check.bits(), sent, MAX_EXPONENT, 0);
        int[] sources = Arrays.stream(InputInterleaver.order(padded + check.bits()))
                .map(bit -> bit < payload ? bit : bit < padded ? PolarBlock.ZERO : bit - padded + payload)
                .toArray();
        return new PolarCode(
                new PolarStructure(payload, check, block.precoder(sources), block.matching),
                block.properties(link, DownlinkCheck.CRC));
    }

    @Override
    public int messageBits() {
        return polar.messageBits();
    }

    @Override
    public int length() {
        return polar.length();
    }

    @Override
    public int checkBits() {
        return polar.checkBits();
    }

    @Override
    public Encoder newEncoder() {
        return polar.newEncoder();
    }

    @Override
    public Map<String, String> properties() {
        return polar.properties();
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        return type == PolarStructure.class || type == BitChannels.class ? polar.view(type) : Code.super.view(type);
    }
}
