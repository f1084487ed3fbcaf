package org.linklab.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class RareTest {
    @Test
    void findsAKnownErrorRateWithoutBias() {
        RareFactory factory = new RareFactory();
        assertThat(Checks.method(factory, Arguments.parse(factory, "rare")))
                .isNotEmpty()
                .allSatisfy(Check::run);
    }

    /** The Hamming code has 7 words of weight 3. Erasing one of them, at 0.01 for each bit, costs half a frame. */
    @Test
    void theLightWordsOfTheHammingCodeGiveAFloor() {
        LinkModel link = LinkModel.plain(7, 4, Axis.ERASURE);
        LightWords light = LightWords.of(Checks.sampleCodes().get("Hamming (7,4)"), link, 1_000_000, 1_000_000);
        assertThat(light.messages().size()).isEqualTo(15);
        assertThat(light.floors(link, link.at(Axis.ERASURE, 0.01)).get("the 7 words of weight 3"))
                .isCloseTo(3.5e-6, withinPercentage(1));
    }
}
