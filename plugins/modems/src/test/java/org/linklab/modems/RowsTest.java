package org.linklab.modems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class RowsTest {
    private static List<float[]> results(Rows rows) {
        SplittableRandom random = new SplittableRandom(1);
        float[] values = new float[512];
        IntStream.range(0, values.length)
                .forEach(i -> values[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-3, 4))));
        float[][] out = new float[5][512];
        rows.antipodal(random.longs(8).toArray(), 0.7f, out[0]);
        rows.subtractSquares(values, 64, values, 128, 0.3f, 2.5f, out[1], 192);
        rows.logSum(values, 128, 192, out[2], true);
        rows.logSum(values, 128, 192, out[3], false);
        rows.difference(values, 256, out[4], 64);
        return List.of(out);
    }

    @Test
    void vectorsGiveTheSameBitsAsScalars() {
        Prerequisites.vectorPath();
        assertThat(results(Rows.fastest())).containsExactlyElementsOf(results(Rows.SCALAR));
    }

    @Test
    void theSumOfLikelihoodsMatchesItsDefinition() {
        for (float x = 0; x < 40; x += 0.003f) {
            float[] pair = {0, -x};
            Rows.SCALAR.logSum(pair, 0, 1, pair, true);
            assertThat((double) pair[0]).isCloseTo(Math.log1p(Math.exp(-x)), within(5e-6));
        }
    }
}
