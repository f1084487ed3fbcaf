package org.linklab.polarcodes;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Candidates;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarAdvice;
import org.linklab.polar.PolarParameters;
import org.osgi.service.component.annotations.Component;

/** Polar codes with an outer CRC, which picks among the paths of a list. */
@Component(service = CodeFactory.class)
public final class CaPolarFactory extends PolarFamily implements Candidates {
    private static final Parameter<String> CRC = PolarParameters.crc("crc6");

    @Override
    public String name() {
        return "ca-polar";
    }

    @Override
    public String summary() {
        return "CRC-aided polar code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PolarParameters.withProfileAndMatching(
                PolarParameters.N, PolarParameters.K, CRC, INFO, PolarParameters.FROZEN, SYSTEMATIC);
    }

    @Override
    public Code create(Arguments arguments) {
        return create(arguments, Crc.parse(arguments.get(CRC), arguments::warn));
    }

    /** A short list is no match for ML, in which check bits would cost nothing. */
    @Override
    public void review(Arguments arguments, Surroundings chain) {
        super.review(arguments, chain);
        int k = chain.code().messageBits();
        int parity = chain.code().length() - k;
        if (!arguments.isWritten(CRC)
                && !PolarParameters.givesSet(arguments, INFO)
                && (k <= 6 || parity <= 8)
                && PolarAdvice.paths(chain).stream().anyMatch(paths -> paths <= 16)) {
            arguments.warn("the default CRC, crc6, is too long for a code with only "
                    + (k <= 6 ? k + " message" : parity + " parity")
                    + " bits; write crc=crc3 (crc=crc6 keeps this code)");
        }
    }

    @Override
    public List<String> candidates(int length, int messageBits, OperatingPoint point) {
        // One primitive polynomial for each degree from 3 to 11, and the two of 5G.
        List<String> crcs = List.of("crc6", "crc11", "crc3", "0x13", "0x25", "0x43", "0x89", "0x11d", "0x211", "0x409");
        return PolarParameters.profilesToTry(length, point).stream()
                .flatMap(profile -> crcs.stream()
                        .map(crc -> name() + ":" + PolarParameters.sizeArguments(length, messageBits) + ",crc=" + crc
                                + profile))
                .toList();
    }
}
