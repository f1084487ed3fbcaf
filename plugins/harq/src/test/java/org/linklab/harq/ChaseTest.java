package org.linklab.harq;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Harq;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class ChaseTest {
    @Test
    void everyRoundSendsTheWholeCodeword() {
        ChaseFactory factory = new ChaseFactory();
        Code code = Checks.sampleCodes().get("Hamming (7,4)");
        Checks.harq(factory, "chase:rounds=3", code).forEach(Check::run);
        Harq harq = factory.create(code, Arguments.parse(factory, "chase:rounds=3"));
        assertThat(harq.rounds()).isEqualTo(3);
        assertThat(harq.positions(2)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    }
}
