package org.linklab.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ExperimentWriter;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.results.Series;

class RecipeTest {
    private static void add(Recipe recipe, String settings, String label, String... all) {
        ResolvedExperiment resolved =
                ResolvedExperiment.of(ToyPlugins.experiment(settings), ToyPlugins.catalogue(), 100);
        Series empty = resolved.entries().get(0).emptySeries();
        recipe.add(
                resolved,
                List.of(label),
                Stream.of(all)
                        .map(each -> new Series(each, empty.chain(), empty.axis(), 1, List.of(), ""))
                        .toList());
    }

    @Test
    void itCoversEveryRequestMadeOfASeries() {
        Recipe recipe = new Recipe(Optional.empty());
        add(recipe, "crossover: 0.1\nerrors: 500", "A", "A");
        add(recipe, "crossover: 0.2\nerrors: 50", "renamed", "renamed");
        Plan plan = Experiment.parse(ExperimentWriter.write(recipe.experiment()))
                .plans()
                .get(0);
        assertThat(plan.sweep().points()).containsExactly(0.1, 0.2);
        assertThat(plan.stop().errors()).isEqualTo(500);
    }

    @Test
    void afterASwapItNamesTheChainOnce() {
        Recipe recipe = new Recipe(Optional.empty());
        add(recipe, "crossover: 0.1", "A", "A");
        add(recipe, "crossover: 0.1", "A @2.0.0", "A", "A @2.0.0");
        assertThat(recipe.experiment().plans()).extracting(Plan::label).containsExactly("A @2.0.0");
    }

    @Test
    void aChainWithALongTextGetsALabelThatCanBeReadBack() {
        String code = "polar:info=" + "1+".repeat(600);
        List<Plan> plans = Experiment.parse("ebn0: 1\ncode: ['" + code + "2', '" + code + "3']")
                .plans();
        assertThat(plans)
                .extracting(Plan::labelOrDefault)
                .doesNotHaveDuplicates()
                .allSatisfy(label -> assertThat(Experiment.parse("ebn0: 1\ncode: c\nlabel: '" + label + "'")
                                .plans())
                        .hasSize(1));
    }
}
