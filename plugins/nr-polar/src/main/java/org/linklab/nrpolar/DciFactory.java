package org.linklab.nrpolar;

import java.util.HexFormat;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Downlink control information, 3GPP TS 38.212, 7.3. */
@Component
public final class DciFactory implements CodeFactory {
    private static final int LEADING_ONES = 24;
    private static final Parameter<Integer> A =
            Parameter.integer("a", "Payload bits; fewer than 12 are padded with zeros", 1, 140);
    private static final Parameter<Integer> E =
            Parameter.integer("e", "Bits sent; in 5G, 108 times the aggregation level", 36, PolarBlock.MAX_SENT);
    private static final Parameter<Integer> RNTI = Parameter.integer(
                    "rnti", "The identifier added to the CRC, in decimal or as 0x4601", 0, 0xFFFF)
            .withDefault(0);

    @Override
    public String name() {
        return "nr-dci";
    }

    @Override
    public String summary() {
        return "5G NR downlink control: CRC24C with leading ones and RNTI, input interleaver, rate matching";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A, E, RNTI);
    }

    @Override
    public Code create(Arguments arguments) {
        int rnti = arguments.get(RNTI);
        String link = "downlink control; the CRC covers 24 leading ones, and has the RNTI 0x"
                + HexFormat.of().withUpperCase().toHexDigits((short) rnti) + " added";
        return DownlinkBlock.of(arguments.get(A), arguments.get(E), LEADING_ONES, rnti, link);
    }
}
