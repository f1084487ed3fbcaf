package org.linklab.deeppolar;

import java.util.List;
import org.linklab.api.Presets;

/** The codes of the paper's examples and of its Table II, and those that the code search found. */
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
            paper("ca-dp-256-16", "256/13+16/9,distance=64" + CRC, "against CA-BOSS, with a CRC"),
            designed("dp-128-29-list8", "128/19+16/5+8/5,distance=16,profile=ga,design-ebn0=3.5"),
            designed("dp-128-32-list8", "128/22+16/10,distance=16,profile=ga,design-ebn0=5.4"),
            designed("dp-128-56-list8", "128/57+8/2,distance=8,crc=crc3,profile=5g"),
            designed("dp-128-64-list8", "128/52+16/9+4/3,distance=8,profile=ga,design-ebn0=5.75"),
            designed("dp-128-96-list8", "128/96+8/3,distance=4,crc=crc3,profile=5g"),
            new Presets.Preset("dp-ext-152-100", "e=152,k=100,crc=crc11,extend=on", "An extended code, for scl-ext"));

    private DeepPolarPresets() {}

    private static Presets.Preset designed(String name, String layers) {
        return new Presets.Preset(name, "layers=" + layers, "Found by linklab design, for a list of 8 near BLER 1e-4");
    }

    private static Presets.Preset paper(String name, String layers, String use) {
        return new Presets.Preset(name, "layers=" + layers, "From the paper: " + use);
    }
}
