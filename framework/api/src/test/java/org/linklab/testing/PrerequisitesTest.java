package org.linklab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class PrerequisitesTest {
    @Test
    void aMissingFileSkipsWithoutTheSettingAndFailsWithIt() {
        assertThatThrownBy(() -> Prerequisites.outsideFile("absent.csv", ""))
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContaining("LINKLAB_OUTSIDE_DATA");
        assertThatThrownBy(() -> Prerequisites.outsideFile("absent.csv", "docs"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("absent.csv");
        assertThat(Prerequisites.outsideFile("architecture.md", "docs")).exists();
    }
}
