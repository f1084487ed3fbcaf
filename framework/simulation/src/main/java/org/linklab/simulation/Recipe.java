package org.linklab.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.Chain;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/** The one experiment that covers all that has been asked of a run folder, with every default written out. */
public final class Recipe {
    private final List<Plan> plans = new ArrayList<>();
    private final Set<String> bounds = new LinkedHashSet<>();
    private final Set<Double> targets = new LinkedHashSet<>();
    private final Map<String, FigureRequest> figures = new LinkedHashMap<>();
    private String title = "";
    private boolean mlBound;

    /** Starts from what a folder holds. */
    public Recipe(Optional<RunRecord> stored) {
        stored.ifPresent(run -> {
            title = run.title();
            run.figures().forEach(figure -> figures.put(figure.name(), figure));
            mlBound = run.mlBound();
            targets.addAll(run.targets());
            try {
                Experiment earlier = Experiment.parse(run.provenance().experiment());
                plans.addAll(earlier.plans());
                bounds.addAll(earlier.bounds());
            } catch (BadInputException ignored) {
                // The counts do not depend on this text, so a run that lacks it still goes on.
            }
        });
    }

    /** Takes in an experiment whose entries got the given labels, in a run that now has the given series. */
    public void add(ResolvedExperiment resolved, List<String> labels, List<Series> series) {
        Experiment experiment = resolved.experiment();
        title = experiment.title().isEmpty() ? title : experiment.title();
        mlBound |= experiment.mlBound();
        experiment.figures().forEach(figure -> figures.put(figure.name(), figure));
        bounds.addAll(experiment.bounds());
        targets.addAll(experiment.targets());
        for (int i = 0; i < labels.size(); i++) {
            Plan plan = resolved.entries().get(i).plan();
            Chain chain = resolved.entries().get(i).chain();
            Path folder = chain.files().keySet().stream()
                    .sorted()
                    .findFirst()
                    .map(name -> plan.folderOf(name).toAbsolutePath())
                    .orElse(Path.of(""));
            Plan whole = plan.labelled(labels.get(i)).of(chain.description().shown(), folder);
            // Chains are matched, since labels can change. After a swap two series differ only in their jars, which a
            // file cannot say, so the newer one stands.
            Optional<Plan> older = plans.stream()
                    .filter(old -> old.chain().equals(whole.chain())
                            && old.seed() == whole.seed()
                            && old.noiseOnly() == whole.noiseOnly())
                    .findFirst();
            older.ifPresent(plans::remove);
            plans.add(older.map(old -> covering(old, whole)).orElse(whole));
        }
        keepOnly(series);
    }

    /** Keeps the plans of some series, in their order. */
    public void keepOnly(List<Series> series) {
        List<String> order = series.stream().map(Series::label).toList();
        Map<String, Plan> newest = new HashMap<>();
        plans.forEach(plan -> newest.put(plan.label(), plan));
        plans.clear();
        order.stream().filter(newest::containsKey).map(newest::get).forEach(plans::add);
    }

    private static Plan covering(Plan older, Plan newer) {
        List<Double> points = Stream.concat(older.sweep().points().stream(), newer.sweep().points().stream())
                .distinct()
                .sorted()
                .toList();
        Sweep sweep = new Sweep(
                newer.sweep().axis(),
                points,
                newer.sweep().goal(),
                newer.sweep().target());
        StopRule a = older.stop();
        StopRule b = newer.stop();
        StopRule stop = new StopRule(
                a.errors() == 0 || b.errors() == 0 ? 0 : Math.max(a.errors(), b.errors()),
                Math.max(a.frames(), b.frames()),
                a.seconds() == 0 || b.seconds() == 0 ? 0 : Math.max(a.seconds(), b.seconds()),
                a.rare() && b.rare() ? Math.min(a.precision(), b.precision()) : Math.max(a.precision(), b.precision()));
        return newer.to(sweep, stop).after(older);
    }

    public Experiment experiment() {
        return new Experiment(
                title,
                List.copyOf(plans),
                List.copyOf(bounds),
                mlBound,
                List.copyOf(targets),
                Optional.empty(),
                OptionalInt.empty(),
                List.copyOf(figures.values()));
    }
}
