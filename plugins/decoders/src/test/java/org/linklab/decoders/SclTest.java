package org.linklab.decoders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.api.DecoderFactory;
import org.linklab.testkit.Checks;
import org.linklab.testkit.DecoderConformance;

class SclTest extends DecoderConformance {
    @Override
    protected DecoderFactory factory() {
        return new SclFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("scl:list=4");
    }

    /** A list that holds every message loses nothing, so it decides as the exhaustive search does. */
    @Test
    void aFullListIsMaximumLikelihood() {
        Code code = Checks.sampleCodes().get("BCH (15,7)");
        Codec list = new Codec(code, factory().create(code, "scl:list=128"));
        Codec ml = new Codec(code, new MlFactory().create(code, "ml"));
        Random random = new Random(1);
        float[] llrs = new float[15];
        for (int frame = 0; frame < 50; frame++) {
            IntStream.range(0, 15).forEach(i -> llrs[i] = (float) (3 * random.nextGaussian()));
            assertThat(list.decode(llrs)).isEqualTo(ml.decode(llrs));
        }
    }
}
