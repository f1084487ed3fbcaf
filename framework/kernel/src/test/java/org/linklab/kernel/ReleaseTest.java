package org.linklab.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReleaseTest {
    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(Release.VERSION).isEqualTo(System.getProperty("linklab.version"));
    }
}
