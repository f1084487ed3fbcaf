package org.linklab.nrpolar;

import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.osgi.service.component.annotations.Component;

/** The broadcast channel's block, 3GPP TS 38.212, 7.1.3 to 7.1.5. Its message is the payload after scrambling. */
@Component
public final class BroadcastFactory implements CodeFactory {
    private static final int PAYLOAD = 32;
    private static final int SENT = 864;

    @Override
    public String name() {
        return "nr-pbch";
    }

    @Override
    public String summary() {
        return "5G NR broadcast block: 32 bits in 864, with CRC24C and the input interleaver";
    }

    @Override
    public Code create(Arguments arguments) {
        return DownlinkBlock.of(PAYLOAD, SENT, 0, 0, "downlink broadcast; a plain CRC");
    }
}
