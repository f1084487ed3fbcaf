package org.linklab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ExperimentWriter;
import org.linklab.simulation.experiment.Plan;

class SweepTest {
    private static Experiment parse(String text) {
        return Experiment.parse("code: c\nebn0: 1\n" + text);
    }

    private static List<String> labels(Experiment experiment) {
        return experiment.plans().stream().map(Plan::labelOrDefault).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vary: code.k=20:20:60",
                "vary: Code.K = 20, 40, 60",
                "vary: code.k=[20 40 60]",
                "vary: [code.k=20,40,60]",
                "vary: {code.k: [20, 40, 60]}",
                "vary:\n  code.k: 20:20:60",
                "vary:\n  - code.k=20;40;60"
            })
    void valuesAreReadAsPeopleWriteThem(String text) {
        assertThat(labels(parse(text))).containsExactly("c, code.k=20", "c, code.k=40", "c, code.k=60");
    }

    @Test
    void withMovesInStepAndTheRestIsCrossed() {
        Experiment experiment = parse(
                "vary: code.k=1,2\nwith: code.n=4,8\nchains: [{label: A, vary: 'decoder.first=(a),(b:x=1,y=2)'}]");
        assertThat(labels(experiment))
                .containsExactly(
                        "A, code.k=1, code.n=4, decoder.first=(a)", "A, code.k=1, code.n=4, decoder.first=(b:x=1,y=2)",
                        "A, code.k=2, code.n=8, decoder.first=(a)", "A, code.k=2, code.n=8, decoder.first=(b:x=1,y=2)");
        String written = ExperimentWriter.write(experiment);
        assertThat(ExperimentWriter.write(Experiment.parse(written))).isEqualTo(written);
    }

    @Test
    void aVariedAxisGivesEachChainItsOwnPoints() {
        assertThat(parse("vary: ebn0=1,2,3\nwith: code.design=1,1,3").plans())
                .extracting(plan -> plan.sweep().points())
                .containsExactly(List.of(1.0, 2.0), List.of(3.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vary: [code.a=1:1:999, code.b=1:1:999, code.c=1:1:999, code.d=1:1:999]|limited to 1000 chains",
                "vary: [code.a=1:1:40, code.b=1:1:40]|limited to 1000 chains",
                "vary: list=1,2|decoder.list",
                "with: code.n=1,2|there is none",
                "vary: [code.k=1,2, with code.n=1]|as many",
                "vary: code.x=1:0,5:3|not a range",
                "vary: code.k=1; code.k=2|twice",
                "figures: [{y: ber, size: 9}]|8.8x6.5cm",
                "figures: [{name: ../x}]|cannot name a figure",
                "ylim: 1, 0|low,high"
            })
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static ResolvedExperiment resolved(String settings) {
        return ResolvedExperiment.of(ToyPlugins.experiment("crossover: 0.2\n" + settings), ToyPlugins.catalogue(), 60);
    }

    @Test
    void aRefusedCombinationIsNamedAndSkipped() {
        ResolvedExperiment resolved = resolved("vary: decoder.fault=none,odd");
        assertThat(resolved.entries()).hasSize(1);
        assertThat(resolved.warnings())
                .singleElement()
                .asString()
                .startsWith("skipped bit sign flip, decoder.fault=odd: ");
        assertThatThrownBy(() -> resolved("vary: decoder.falt=none,bits")).hasMessageContaining("did you mean 'fault'");
    }

    @Test
    void aListInAParameterGetsTheFlagThatSweepsIt() {
        assertThatThrownBy(() -> resolved("decoder: sign:fault=none,bits"))
                .hasMessageEndingWith("--vary decoder.fault=none,bits");
    }

    @Test
    void aGuessIsShownOnceTheNextOneAgrees() {
        Countdown countdown = new Countdown();
        assertThat(countdown.left(0, () -> 3240)).isNaN();
        assertThat(countdown.left(2, () -> 14)).isNaN();
        assertThat(countdown.left(4, () -> 12)).isEqualTo(12);
        assertThat(countdown.left(5, () -> 0)).isEqualTo(11);
    }

    /** One bit at crossover p errs with probability p. */
    @Test
    void timeLeftComesFromTheNeighboursOrIsUnknown() {
        ResolvedExperiment.Entry entry = resolved("errors: 20000").entries().get(0);
        Plan plan = entry.plan();
        List<PointRun> points =
                Stream.of(0.3, 0.2, 0.1).map(x -> new PointRun(plan.at(x))).toList();
        points.forEach(point -> point.workTo(plan.stop()));
        assertThat(new Forecast(plan, points).seconds(points, 1)).isNaN();
        try (LocalRunner runner = new LocalRunner(1, 60)) {
            for (PointRun point : points.subList(0, 2)) {
                while (point.open()) {
                    point.send(entry, runner).join();
                    point.collect();
                }
            }
        }
        // The line through ln 0.3 and ln 0.2 foretells 0.133 at the third point, which has not started.
        double cost = points.get(1).steadyCost().orElseThrow();
        assertThat(new Forecast(plan, points).seconds(points, 2) / cost)
                .isCloseTo(20000 / 0.1333 / 2, withinPercentage(5));
    }
}
