package org.linklab.nrpolar;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.RateMatching;
import org.osgi.service.component.annotations.Component;

/** Uplink control information, 3GPP TS 38.212, 6.3.1. */
@Component
public final class UciFactory implements CodeFactory {
    private static final int MAX_EXPONENT = 10;
    private static final int MOST_WITH_PARITY_CHECKS = 19;
    private static final Parameter<Integer> A = Parameter.integer(
            "a", "Payload bits; up to 11 are sent with the small-block code", SmallBlockFactory.LEAST_BITS, 1706);
    private static final Parameter<Integer> E =
            Parameter.integer("e", "Bits sent, over both blocks if there are two", 1, 2 * PolarBlock.MAX_SENT + 1);

    @Override
    public String name() {
        return "nr-uci";
    }

    @Override
    public String summary() {
        return "5G NR uplink control: CRC, parity-check bits, segmentation, rate matching, interleaving";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A, E);
    }

    @Override
    public Code create(Arguments arguments) {
        int payload = arguments.get(A);
        int sent = arguments.get(E);
        if (payload <= SmallBlockFactory.MOST_BITS) {
            return SmallBlockFactory.code(payload, sent);
        }
        int blocks = payload >= 1013 || (payload >= 360 && sent >= 1088) ? 2 : 1;
        boolean small = payload <= MOST_WITH_PARITY_CHECKS;
        Crc crc = Crc.parse(small ? "crc6" : "crc11");
        int share = (payload + blocks - 1) / blocks;
        PolarBlock block = new PolarBlock(share + crc.bits(), sent / blocks, MAX_EXPONENT, small ? 3 : 0);
        Map<String, String> properties = block.properties("uplink", crc);
        properties.put("blocks", Integer.toString(blocks));
        PolarStructure first = structure(block, share, share * blocks - payload, crc);
        return blocks == 1
                ? new PolarCode(first, properties)
                : new SegmentedCode(List.of(first, structure(block, share, 0, crc)), sent, properties);
    }

    /** A filler bit is a leading zero, which leaves the CRC as it is. */
    private static PolarStructure structure(PolarBlock block, int share, int fillers, Crc crc) {
        int[] sources = IntStream.range(0, share + crc.bits())
                .map(bit -> bit < fillers ? PolarBlock.ZERO : bit - fillers)
                .toArray();
        RateMatching interleaved = block.matching.reordered(triangle(block.matching.sent()));
        return new PolarStructure(share - fillers, OuterCheck.of(crc), block.precoder(sources), interleaved);
    }

    /** The interleaver of 5.4.1.3: a triangle that is written by rows and read by columns. */
    private static int[] triangle(int sent) {
        int side = (int) Math.ceil((Math.sqrt(8.0 * sent + 1) - 1) / 2);
        return IntStream.range(0, side)
                .flatMap(column ->
                        IntStream.range(0, side - column).map(row -> row * side - row * (row - 1) / 2 + column))
                .filter(cell -> cell < sent)
                .toArray();
    }
}
