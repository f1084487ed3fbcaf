package org.linklab.lab.runs;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.kernel.PluginJar;
import org.linklab.lab.form.Plans;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ExperimentWriter;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * The experiment that a run folder records, held against the plugins of the moment. After a swap, several curves have
 * one chain, and only one of them can be measured with the jars that are installed.
 */
public record StoredRecipe(RunRecord run, Set<PluginJar> installed) {
    /** Returns the curves grouped by chain and seed, each group oldest first. */
    private Collection<List<Series>> revisions() {
        return run.series().stream()
                .collect(Collectors.groupingBy(
                        series -> List.of(series.chain().shown(), series.seed(), series.noiseOnly()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Returns the last curve that the installed jars made, or else the newest. */
    private Series latest(List<Series> revisions) {
        return revisions.stream()
                .filter(this::isCurrent)
                .reduce((older, newer) -> newer)
                .orElse(revisions.get(revisions.size() - 1));
    }

    private boolean isCurrent(Series series) {
        return installed.containsAll(series.chain().jars());
    }

    private boolean isOutdated(List<Series> revisions) {
        Series latest = latest(revisions);
        Set<String> names = installed.stream().map(PluginJar::name).collect(Collectors.toSet());
        return !isCurrent(latest) && latest.chain().jars().stream().allMatch(jar -> names.contains(jar.name()));
    }

    List<String> outdatedLabels() {
        return revisions().stream()
                .filter(this::isOutdated)
                .map(group -> latest(group).label())
                .toList();
    }

    /** Returns each chain once, under its first label, to which the engine adds the version of a new jar. */
    public Experiment toContinue() {
        return experiment(group -> true, group -> group.get(0).label());
    }

    /** Returns the chains that have no curve from the jars that replaced theirs. */
    Experiment outdated() {
        if (outdatedLabels().isEmpty()) {
            throw new BadInputException("no chain of this run uses a plugin that was replaced");
        }
        Experiment chains = experiment(this::isOutdated, group -> group.get(0).label());
        // The run has its bounds already, and they may not apply to these chains alone.
        return new Experiment("", chains.plans(), List.of(), false, List.of(), Optional.empty(), OptionalInt.empty());
    }

    /** Returns every chain that has a curve from the installed jars, with four times its limits. */
    Experiment extended() {
        if (revisions().stream().noneMatch(group -> isCurrent(latest(group)))) {
            throw new BadInputException(
                    "every curve of this run came from a plugin that has been replaced or removed, so none can go on");
        }
        List<Plan> plans = experiment(
                        group -> isCurrent(latest(group)),
                        group -> latest(group).label())
                .plans();
        return new Experiment(
                "",
                plans.stream().map(Plans::extended).toList(),
                List.of(),
                false,
                List.of(),
                Optional.empty(),
                OptionalInt.empty());
    }

    /** Returns the text of the experiment file that repeats the run. */
    public String repeatingFile() {
        Experiment experiment = experiment(group -> true, group -> latest(group).label());
        StringBuilder text =
                new StringBuilder("# Repeat with: linklab run experiment.yaml (and the --plugins that the lab had)\n");
        if (!run.series().stream().allMatch(this::isCurrent)
                || revisions().size() < run.series().size()) {
            text.append(
                            "# Some curves came from jars or files that have been replaced since; run.json has their hashes.\n")
                    .append("# Each chain is here once, and runs on what is installed.\n");
        }
        if (!experiment.plans().stream().allMatch(this::endedAsPlanned)) {
            text.append(
                    "# Some points were stopped early, timed or run to other limits than these, so their counts will differ.\n");
        }
        return text + ExperimentWriter.write(experiment);
    }

    private boolean endedAsPlanned(Plan plan) {
        StopRule rule = plan.sweep().limit(plan.stop());
        Map<Double, Double> ended = run.series().stream()
                .filter(series -> series.label().equals(plan.label()))
                .flatMap(series -> series.points().stream())
                .filter(point -> rule.estimates(point.tally())
                        ? rule.reached(point.estimation()).isPresent()
                        : rule.errorsLeft(point.tally()) == 0 || point.tally().frames() == rule.frames())
                .collect(Collectors.toMap(PointResult::x, PointResult::bler, (first, second) -> first));
        return ended.keySet().containsAll(plan.sweep().wanted(x -> Optional.ofNullable(ended.get(x))));
    }

    private Experiment experiment(Predicate<List<Series>> wanted, Function<List<Series>, String> label) {
        Experiment whole = Experiment.parse(run.provenance().experiment());
        List<Plan> plans = revisions().stream()
                .filter(wanted)
                .flatMap(group -> whole.plans().stream()
                        .filter(plan -> plan.label().equals(latest(group).label())
                                || (plan.chain().equals(group.get(0).chain().shown())
                                        && plan.seed() == group.get(0).seed()
                                        && plan.noiseOnly() == group.get(0).noiseOnly()))
                        .max(Comparator.comparing(
                                plan -> plan.label().equals(latest(group).label())))
                        .map(plan -> plan.labelled(label.apply(group)))
                        .stream())
                .toList();
        if (plans.isEmpty()) {
            throw new BadInputException("this run does not record how its curves were made");
        }
        return Plans.replace(whole, plans);
    }
}
