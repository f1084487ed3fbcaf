package org.linklab.ensemble;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.testkit.DecoderConformance;

class EnsembleTest extends DecoderConformance {
    @Override
    protected DecoderFactory factory() {
        return new EnsembleFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("ae-sc:size=4");
    }

    @Override
    protected Map<String, Code> codes() {
        int[] heavy =
                IntStream.range(0, 32).filter(i -> Integer.bitCount(i) >= 3).toArray();
        return Map.of(
                "RM(2,5)",
                new PolarCode(
                        new PolarStructure(16, OuterCheck.of(Crc.NONE), Precoder.placing(heavy), RateMatching.none(32)),
                        Map.of()));
    }
}
