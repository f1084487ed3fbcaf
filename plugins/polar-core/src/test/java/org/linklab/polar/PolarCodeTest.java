package org.linklab.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.LinearCode;

/** What a third party can do with the exported package alone. */
class PolarCodeTest {
    private static PolarStructure structure(long constant) {
        Precoder precoder = (data, u) -> {
            u[1] = data[0] ^ data[1];
            u[2] = u[1] ^ constant;
            u[3] = data[1];
        };
        return new PolarStructure(2, OuterCheck.of(Crc.NONE), precoder, RateMatching.none(4));
    }

    @Test
    void onlyAStructureWithoutAConstantIsOfferedAsLinear() {
        assertThat(PolarCode.of(structure(0), Map.of()).view(LinearCode.class)).isPresent();
        Code affine = PolarCode.of(structure(-1), Map.of());
        assertThat(affine.view(LinearCode.class)).isEmpty();
        assertThat(affine.view(PolarStructure.class)).isPresent();
        assertThatThrownBy(() -> new PolarCode(structure(-1), Map.of())).hasMessageContaining("not linear");
    }

    @Test
    void theMessageCanBeReadBackFromTheInputs() {
        PolarStructure structure = structure(-1);
        Bits messages = new Bits(2);
        messages.words()[0] = 0b0101;
        messages.words()[1] = 0b0011;
        Bits codewords = new Bits(4);
        structure.newEncoder().encode(messages, codewords);
        PolarTransform.apply(codewords.words(), 4);
        long[] data = new long[2];
        structure.readData(codewords.words(), data);
        assertThat(data).containsExactly(0b0101, 0b0011);
    }
}
