package org.linklab.library.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;

class LlrCheckTest {
    @ParameterizedTest
    @CsvSource({
        "0 1 1,add --bits",
        "4 1020 4,unsigned type",
        "0.1 0.93 0.5,probabilities",
        "0 4 4,with its sign",
        "0.01 7.5 3.1,with its sign",
        "4 -4 4,",
        "4 4 4,",
        "0 0 0,",
        "0 Infinity 0,",
        "3.2 9.7 6.1,"
    })
    void onlyValuesThatSeemToBeNoLlrsGetOneWarning(String values, String advice) {
        String[] period = values.split(" ", -1);
        Samples received = new Samples(SignalKind.LLR, 24);
        IntStream.range(0, 24).forEach(i -> received.set(0, i, Float.parseFloat(period[i % period.length])));
        LlrCheck check = new LlrCheck("add --bits");
        Optional<String> warning = check.after(received, 1);
        if (advice == null) {
            assertThat(warning).isEmpty();
        } else {
            assertThat(warning.orElseThrow()).contains(advice);
        }
        assertThat(check.after(received, 1)).isEmpty();
    }
}
