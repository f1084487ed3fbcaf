package org.linklab.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotTest {
    @Test
    void whateverTheDataEverythingStaysOnThePage() {
        Random random = new Random(5);
        double[] odd = {0, -1, 1, 1e-300, 1e9, Double.NaN, Double.POSITIVE_INFINITY, 0.5, 0.5};
        for (int trial = 0; trial < 300; trial++) {
            List<Trace> traces = new ArrayList<>();
            for (int t = random.nextInt(14); t > 0; t--) {
                List<Mark> marks = new ArrayList<>();
                for (int i = random.nextInt(6); i > 0; i--) {
                    double y = random.nextInt(9) == 0 ? odd[random.nextInt(odd.length)] : random.nextDouble();
                    marks.add(
                            random.nextInt(5) == 0
                                    ? Mark.below(i, y)
                                    : Mark.at(i, y).within(y / 50, y * 2));
                }
                traces.add(new Trace(
                        "label ".repeat(random.nextInt(40)),
                        List.of(Trace.Style.values()).get(random.nextInt(5)),
                        t,
                        marks));
            }
            Drawing drawing = new Plot(
                            "t", new Scale("x", random.nextBoolean()), new Scale("y", random.nextBoolean()), traces, "")
                    .draw();
            for (Outline outline : drawing.outlines()) {
                for (int i = 0; i < outline.points(); i++) {
                    assertThat(outline.x(i) >= 0 && outline.x(i) <= Drawing.WIDTH)
                            .isTrue();
                    assertThat(outline.y(i) >= 0 && outline.y(i) <= drawing.height())
                            .isTrue();
                }
            }
            drawing.texts().stream()
                    .filter(text -> text.words().startsWith("label"))
                    .forEach(text -> {
                        assertThat(text.y()).as("the legend is below the axes").isGreaterThan(PlotLayout.HEIGHT + 50);
                        assertThat(text.x() + Typeface.width(text.words(), text.size()))
                                .isLessThan(Drawing.WIDTH);
                    });
        }
    }

    @Test
    void fourteenCurvesDifferInGreyscale() {
        assertThat(IntStream.range(0, 14)
                        .mapToObj(look -> Looks.marker(new Trace("", Trace.Style.CURVE, look, List.of()), 0, 0, 1))
                        .map(marker -> List.of(marker.coordinates(), marker.fill() == 0xFFFFFF)))
                .doesNotHaveDuplicates();
    }
}
