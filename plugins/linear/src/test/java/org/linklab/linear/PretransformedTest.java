package org.linklab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Spec;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.TextFile;
import org.linklab.polar.PolarStructure;

class PretransformedTest {
    private static Code code(String rows, String more) {
        PretransformedFactory factory = new PretransformedFactory();
        return factory.create(
                Arguments.of(factory, Spec.parse("pretransformed:matrix=t" + more), name -> new TextFile(name, rows)));
    }

    /** Row i of the transform has ones where the bits of the column are among those of i. */
    @Test
    void theGeneratorIsThePretransformTimesThePolarTransformOnTheSentOutputs() {
        Code code = code("0 1 1 0\n0 0 1 0\n", ",sent=2+0+1+1");
        assertThat(code.view(LinearCode.class).orElseThrow().generator()).isEqualTo(BitMatrix.of("1011", "1100"));
        assertThat(code.view(PolarStructure.class).orElseThrow().matching().shortened(3))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1 0;0 1 1 | '' | power of two",
                "1 1 0 0;1 1 0 0 | '' | of rank 1",
                "1 0 0 0;0 0 0 1 | ,sent=1+2+3 | same sent bits",
                "0 0 0 1 | ,crc=crc6 | 6 CRC bits",
                "0 0 0 1 | ,sent=0+4 | 0 to 3"
            })
    void aMatrixThatGivesNoCodeIsRefused(String rows, String more, String reason) {
        assertThatThrownBy(() -> code(rows.replace(';', '\n'), more))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
