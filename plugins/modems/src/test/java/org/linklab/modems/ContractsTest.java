package org.linklab.modems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linklab.api.Arguments;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

class ContractsTest {
    @Test
    void everyDemapperTakesPriorsAndStatesItsAlphabet() {
        Map.of(
                        "bpsk",
                        new BpskFactory(),
                        "qpsk",
                        new QpskFactory(),
                        "8psk",
                        new EightPskFactory(),
                        "qam:order=64",
                        new QamFactory())
                .forEach((spec, factory) -> {
                    assertThat(factory.create(Arguments.parse(factory, spec)).alphabet())
                            .isNotEmpty();
                    assertThat(Checks.modulator(factory, spec))
                            .allSatisfy(Check::run)
                            .extracting(Check::name)
                            .contains("priors");
                });
    }
}
