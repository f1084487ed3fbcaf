package org.linklab.lab.runs;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.lab.form.Draft;
import org.linklab.lab.form.DraftCheck;
import org.linklab.lab.form.Plans;
import org.linklab.lab.plugins.Plugins;
import org.linklab.lab.workspace.Workspace;
import org.linklab.library.runs.RecordedRun;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.results.Series;

/** Checks what the page asks to run, builds its chains from the plugins of the moment, and hands them to a run. */
public final class Starter {
    private final Workspace workspace;
    private final Plugins plugins;
    private final Runs runs;
    private final double hangSeconds;

    public Starter(Workspace workspace, Plugins plugins, Runs runs, double hangSeconds) {
        this.workspace = workspace;
        this.plugins = plugins;
        this.runs = runs;
        this.hangSeconds = hangSeconds;
    }

    public DraftCheck.Findings check(Draft draft) {
        return plugins.ask(hangSeconds, catalogue -> new DraftCheck(workspace, catalogue).of(draft));
    }

    /** Adds a form's chains to a run, or to a new one if the name is empty, and returns the run's name. */
    public String start(String run, Draft draft) {
        return start(run, draft.experiment(workspace));
    }

    /** Runs again, beside their old curves, the chains whose plugins were replaced. */
    public String again(String run, StoredRecipe recipe) {
        return start(run, recipe.outdated());
    }

    /** Asks four times as much of every curve that the installed plugins can go on with, in the form or not. */
    public String extend(String run, StoredRecipe recipe) {
        return start(run, recipe.extended());
    }

    private String start(String run, Experiment asked) {
        Experiment experiment = Plans.replace(
                asked,
                asked.plans().stream()
                        .map(plan -> plan.of(
                                plan.chain(), workspace.resolve(plan.folder().toString())))
                        .toList());
        Catalogue catalogue = plugins.lease();
        try {
            RecordedRun.Prepared prepared = RecordedRun.Prepared.of(
                    ResolvedExperiment.of(
                            experiment, catalogue, hangSeconds, plan -> workspace.resolver(catalogue, plan.folder())),
                    catalogue);
            if (!prepared.resolved().failures().isEmpty()) {
                throw new BadInputException(
                        String.join("; ", prepared.resolved().failures()));
            }
            List<Series> present =
                    run.isEmpty() ? List.of() : runs.state(run).record().series();
            requireAxis(present, experiment.plans().get(0).sweep().axis());
            List<ResolvedExperiment.Entry> entries = prepared.resolved().entries().stream()
                    .map(entry -> new ResolvedExperiment.Entry(
                            entry.plan().labelled(label(entry, present)), entry.chain(), entry.floors()))
                    .toList();
            String name = run.isEmpty()
                    ? workspace.newFolder(
                            experiment.title().isEmpty()
                                    ? experiment.plans().get(0).chain().code()
                                    : experiment.title())
                    : run;
            runs.add(
                    name,
                    new RecordedRun.Prepared(
                            new ResolvedExperiment(
                                    experiment,
                                    entries,
                                    List.of(),
                                    prepared.resolved().skipped()),
                            prepared.bounds(),
                            prepared.curves()),
                    catalogue::close);
            return name;
        } catch (RuntimeException e) {
            catalogue.close();
            throw e;
        }
    }

    private static void requireAxis(List<Series> present, Axis axis) {
        if (!present.isEmpty() && present.get(0).axis() != axis) {
            throw new BadInputException(
                    "This run's curves are over " + present.get(0).axis().title() + ", not " + axis.title()
                            + ", and a plot has one axis; start a new run");
        }
    }

    /** Where another chain has the label already, the new one's says what was swapped. */
    private static String label(ResolvedExperiment.Entry entry, List<Series> present) {
        Plan plan = entry.plan();
        ChainDescription chain = entry.chain().description();
        Optional<Series> holder = present.stream()
                .filter(series -> series.label().equals(plan.label()))
                .findFirst();
        if (holder.isEmpty()) {
            return plan.label();
        }
        // A curve that is here already keeps its label.
        return present.stream()
                .filter(series -> entry.emptySeries().sameIdentity(series))
                .map(Series::label)
                .findFirst()
                .orElseGet(() ->
                        SwapLabel.of(plan.label(), holder.get().chain().resolved(), chain.resolved(), plan.chain())
                                + (holder.get().seed() == plan.seed() ? "" : ", seed " + plan.seed())
                                + (holder.get().noiseOnly() == plan.noiseOnly()
                                        ? ""
                                        : plan.noiseOnly() ? Plan.NOISE_ONLY : ", with codewords"));
    }
}
