package org.linklab.scflip;

import java.util.List;
import java.util.Map;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;
import org.linklab.testkit.DecoderConformance;

class ScFlipTest extends DecoderConformance {
    @Override
    protected DecoderFactory factory() {
        return new ScFlipFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("sc-flip", "sc-flip:order=2");
    }

    @Override
    protected Map<String, Code> codes() {
        RateMatching all = RateMatching.none(32);
        Crc crc = Crc.parse("crc6");
        return Map.of(
                "polar (32,10)",
                new PolarCode(
                        new PolarStructure(
                                10,
                                OuterCheck.of(crc),
                                Precoder.placing(RateProfile.nr().best(16, all)),
                                all),
                        Map.of()));
    }
}
