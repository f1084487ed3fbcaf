package org.linklab.deeppolar;

import java.util.List;
import org.linklab.api.Presets;

/** The codes of the paper's examples and of its Table II. */
final class DeepPolarPresets {
    /** The paper's 1 + D^5 + D^6, read with the constant term first; only so do its distances come out. */
    private static final String CRC = ",crc=0x43";

    /** The paper's "DEGA 1.5 dB" and "DEGA 6 dB" are 1/sigma^2, which is 2 Es/N0. */
    private static final String DEGA_LOW = ",profile=ga,design-esn0=-1.51";

    private static final String DEGA_HIGH = ",profile=ga,design-esn0=2.99";

    static final List<Presets.Preset> ALL = List.of(
            paper("dp-32-11", "32/7+8/4,distance=8,profile=bec", "Example 1, for the BEC"),
            paper("dp-32-15", "32/12+4/3,distance=8,profile=bec", "Example 2, for the BEC"),
            paper("dp-128-29", "128/19+16/8+4/2,distance=16", "against PAC"),
            paper("dp-128-64", "128/51+16/13,distance=8", "against PAC"),
            paper("ca-dp-128-64", "128/67+16/3,distance=8" + CRC, "against PAC, for large lists"),
            paper("dp-128-32", "128/21+16/6+8/3+4/2,distance=16", "against CA-polar"),
            paper("dp-128-56", "128/52+8/4,distance=16", "against CA-polar"),
            paper("dp-128-96", "128/94+4/2,distance=8", "against CA-polar"),
            paper("dp-128-29-parallel", "128/24+32/3+8/1+2/1,distance=16" + DEGA_LOW, "for parallel-scl"),
            paper("dp-128-64-parallel", "128/59+32/3+8/1+2/1,distance=8" + DEGA_HIGH, "for parallel-scl"),
            paper("dp-64-16", "64/6+16/8+4/2,distance=16", "against CA-BOSS"),
            paper("dp-128-16", "128/6+16/8+4/2,distance=32", "against CA-BOSS"),
            paper("dp-256-16", "256/6+16/8+4/2,distance=64", "against CA-BOSS"),
            paper("ca-dp-64-16", "64/11+16/11,distance=8" + CRC, "against CA-BOSS, with a CRC"),
            paper("ca-dp-128-16", "128/12+16/10,distance=32" + CRC, "against CA-BOSS, with a CRC"),
            paper("ca-dp-256-16", "256/13+16/9,distance=64" + CRC, "against CA-BOSS, with a CRC"));

    private DeepPolarPresets() {}

    private static Presets.Preset paper(String name, String layers, String use) {
        return new Presets.Preset(name, "layers=" + layers, "From the paper: " + use);
    }
}
