package org.linklab.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VectorCompilerTest {
    private static Optional<String> obstacle(int javaVersion, Map<String, String> options) {
        return VectorCompiler.obstacle(name -> options.getOrDefault(name, ""), javaVersion);
    }

    @Test
    void graalCompilesVectorsFromVersion25() {
        assertThat(obstacle(21, Map.of("UseJVMCICompiler", "true")).orElseThrow())
                .contains("Graal");
        assertThat(obstacle(25, Map.of("UseJVMCICompiler", "true"))).isEmpty();
        assertThat(obstacle(21, Map.of("UseJVMCICompiler", "false"))).isEmpty();
    }

    @Test
    void onlyTheLastTierCompilesVectors() {
        assertThat(obstacle(17, Map.of("TieredCompilation", "true", "TieredStopAtLevel", "3")))
                .isPresent();
        assertThat(obstacle(17, Map.of("TieredCompilation", "true", "TieredStopAtLevel", "4")))
                .isEmpty();
    }
}
