package org.linklab.boss;

import java.util.List;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.coding.Crc;
import org.osgi.service.component.annotations.Component;

/** CRC-aided BOSS codes with one entry of +1 and one of -1, and as many blocks as the message needs. */
@Component
public final class CaBossFactory implements CodeFactory, Presets {
    private static final Parameter<Integer> K = Parameter.integer("k", "The number of message bits", 1, 40);

    @Override
    public String name() {
        return "ca-boss";
    }

    @Override
    public String summary() {
        return "CRC-aided two-layer BOSS code with real codewords (a reconstruction)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BossFactory.N, K, BossFactory.CRC.withDefault("crc3"), BossFactory.DICTIONARY, BossFactory.SEED);
    }

    @Override
    public List<Preset> presets() {
        return Stream.of(64, 128, 256)
                .map(n -> new Preset(
                        "ca-boss-" + n + "-16", "n=" + n + ",k=16", "CA-BOSS (" + n + ",16) with a 3-bit CRC"))
                .toList();
    }

    @Override
    public Code create(Arguments arguments) {
        int positionBits = 2 * BossFactory.log2(arguments, BossFactory.N) - 1;
        int least = positionBits - Crc.parse(arguments.get(BossFactory.CRC)).bits();
        if (arguments.get(K) < least) {
            throw new BadInputException("at this n the two positions alone carry " + least + " message bits, but k is "
                    + arguments.get(K) + "; raise k, lower n, or use boss with other layers");
        }
        return BossFactory.build(arguments, arguments.get(K) - least, BossFactory.TWO_LAYERS);
    }
}
