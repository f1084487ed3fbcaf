package org.linklab.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linklab.testing.Prerequisites;

@Tag("vector")
class RowsTest {
    private static float[] worked(Rows rows) {
        Random random = new Random(1);
        float[] values = new float[9 * Rows.ELEMENT];
        IntStream.range(0, values.length)
                .forEach(i -> values[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(7) - 3)));
        rows.combine(new float[] {0.3f, -1.7f, 2.1f, 0.9f, -0.1f, 5}, values, 1, 2, values, 8);
        rows.addProduct(values, 8, -1, values, 2, values, 7);
        rows.addProduct(values, 7, 1, values, 4, values, 6);
        rows.addDistance(values, 6, values, 5, values);
        return values;
    }

    @Test
    void vectorsGiveThePlainResultsToTheLastBit() {
        Prerequisites.vectorPath();
        assertThat(worked(VectorRows.instance())).isEqualTo(worked(Rows.SCALAR));
    }
}
