package org.linklab.deeppolar;

import java.util.List;
import java.util.Map;
import org.linklab.api.Arguments;
import org.linklab.api.Parameter;
import org.linklab.polar.PolarParameters;

/**
 * What {@code design=long} adds to {@link TunedDesign}. With a very large list few paths are lost, so the rows follow
 * reliability more closely, and a CRC takes over the care for light words. It also lets the decoder stop sooner.
 */
final class LongDesign {
    private static final int LIST = 1024;
    private static final int DECODER_LIST = 4096;
    private static final int DECODER_CELLS = 1 << 24;

    /** A CRC, for codes with at least so many message bits and redundant bits. */
    private record Choice(String crc, int messageBits, int redundancy) {}

    private static final List<Choice> CRCS =
            List.of(new Choice("crc16", 512, 400), new Choice("crc11", 100, 100), new Choice("crc6", 32, 48));

    private LongDesign() {}

    static Map<String, String> defaults(Arguments given, Parameter<String> crc, Parameter<Integer> list) {
        int length = PolarParameters.length(given);
        int k = given.get(PolarParameters.K);
        int redundancy = Math.min(length, given.find(PolarParameters.E).orElse(length)) - k;
        return Map.of(
                PolarParameters.N.name(),
                Integer.toString(length),
                list.name(),
                Integer.toString(LIST),
                crc.name(),
                CRCS.stream()
                        .filter(choice -> k >= choice.messageBits && redundancy >= choice.redundancy)
                        .map(Choice::crc)
                        .findFirst()
                        .orElse("none"));
    }

    static String decoder(int length) {
        return "adaptive-scl:list=" + Math.min(DECODER_LIST, DECODER_CELLS / length);
    }
}
