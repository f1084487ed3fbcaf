package org.linklab.nrpolar;

import java.util.Arrays;
import org.linklab.api.Code;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;

/** The block that the downlink control and broadcast channels share. */
final class DownlinkBlock {
    private static final int MAX_EXPONENT = 9;
    private static final int LEAST_PAYLOAD = 12;

    private DownlinkBlock() {}

    /** Builds the block of 3GPP TS 38.212, 7.1 and 7.3. */
    static Code of(int payload, int sent, int leadingOnes, int rnti, String link) {
        int padded = Math.max(payload, LEAST_PAYLOAD);
        DownlinkCheck check = new DownlinkCheck(leadingOnes, payload, padded, rnti);
        PolarBlock block = new PolarBlock(padded + check.bits(), sent, MAX_EXPONENT, 0);
        int[] sources = Arrays.stream(InputInterleaver.order(padded + check.bits()))
                .map(bit -> bit < payload ? bit : bit < padded ? PolarBlock.ZERO : bit - padded + payload)
                .toArray();
        return PolarCode.of(
                new PolarStructure(payload, check, block.precoder(sources), block.matching),
                block.properties(link, DownlinkCheck.CRC));
    }
}
