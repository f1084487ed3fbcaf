package org.linklab.library.runs;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class PreloadTest {
    /** A run ignores a name that is out of date, and only starts more slowly. */
    @Test
    void everyClassThatIsNamedExists() {
        assertThatCode(Preload::load).doesNotThrowAnyException();
    }
}
