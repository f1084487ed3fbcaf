package org.linklab.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.linklab.api.Axis;
import org.linklab.api.text.Names;
import org.linklab.kernel.PluginJar;
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.results.Series;

/** Decides which series of a run each new chain belongs to. Counts of two identities are never added. */
final class Admission {
    private Admission() {}

    /** Returns the series with the same identity, if there is one. */
    static Optional<SeriesRun> match(List<SeriesRun> present, Series fresh) {
        return present.stream()
                .filter(series -> fresh.sameIdentity(series.identity()))
                .findFirst();
    }

    static Optional<Series> labelled(List<SeriesRun> present, String label) {
        return present.stream()
                .map(SeriesRun::identity)
                .filter(series -> series.label().equals(label))
                .findFirst();
    }

    /** Returns why a chain cannot join, if it cannot. */
    static Optional<String> conflict(List<SeriesRun> present, ResolvedExperiment.Entry entry, Run.OnChange policy) {
        Series fresh = entry.emptySeries();
        Optional<Axis> axis =
                present.stream().map(series -> series.identity().axis()).findFirst();
        if (axis.isPresent() && axis.get() != fresh.axis()) {
            return Optional.of("its curves are over " + axis.get().key() + ", not "
                    + fresh.axis().key());
        }
        Optional<SeriesRun> known = match(present, fresh);
        if (policy == Run.OnChange.ADD_BESIDE || known.isPresent()) {
            // Replicas of two methods, or of two revisions of one, are never averaged.
            return known.flatMap(SeriesRun::estimator)
                    .filter(source -> entry.plan().stop().rare() && !source.equals(entry.estimator()))
                    .map(source -> "the estimates of '" + Names.brief(fresh.label()) + "' came from the method "
                            + source + ", and not from " + entry.estimator());
        }
        return labelled(present, fresh.label())
                .map(old -> "for '" + Names.brief(old.label()) + "', " + String.join("; ", fresh.differencesFrom(old)));
    }

    /** Returns the series that an experiment gives other labels, with those labels. */
    static Map<SeriesRun, String> renames(List<SeriesRun> present, ResolvedExperiment experiment) {
        Map<SeriesRun, String> renames = new LinkedHashMap<>();
        for (ResolvedExperiment.Entry entry : experiment.entries()) {
            // A curve that joins a sweep takes the sweep's label, so that figures see it as one of the family.
            boolean joins = !entry.plan().varied().isEmpty()
                    && match(present, entry.emptySeries())
                            .filter(known -> !Variation.suffix(known.identity().varied())
                                    .equals(Variation.suffix(entry.plan().varied())))
                            .isPresent();
            String label = joins ? entry.plan().labelOrDefault() : entry.plan().label();
            boolean taken = labelled(present, label).isPresent();
            // A series that freeLabel put beside another keeps its mark.
            String kept = Pattern.quote(label) + (taken ? "( @.*)?( \\(\\d+\\))?" : "");
            match(present, entry.emptySeries())
                    .filter(known ->
                            !label.isEmpty() && !known.identity().label().matches(kept))
                    .ifPresent(known -> renames.put(known, label));
        }
        return renames;
    }

    /** Returns why an experiment's labels cannot be given, if one would stay with another series. */
    static Optional<String> labelConflict(List<SeriesRun> present, ResolvedExperiment experiment) {
        Map<SeriesRun, String> renames = renames(present, experiment);
        return present.stream()
                .filter(holder -> !renames.containsKey(holder))
                .map(holder -> holder.identity().label())
                .filter(renames::containsValue)
                .findFirst()
                .map(label -> "the label '" + Names.brief(label) + "' belongs to another of its chains");
    }

    /** Returns the chain's own label if that is free, or else that label with the revisions that are new in it. */
    static String freeLabel(List<SeriesRun> present, Series fresh) {
        Optional<Series> holder = labelled(present, fresh.label());
        if (holder.isEmpty()) {
            return fresh.label();
        }
        List<PluginJar> old = holder.get().chain().jars();
        String revisions = fresh.chain().jars().stream()
                .filter(jar -> !old.contains(jar)
                        && fresh.chain().resolved().equals(holder.get().chain().resolved()))
                .map(jar -> {
                    boolean sameVersion = old.stream()
                            .anyMatch(was -> was.name().equals(jar.name())
                                    && was.version().equals(jar.version()));
                    return " @" + jar.version()
                            + (sameVersion
                                    ? "+"
                                            + jar.sha256()
                                                    .substring(
                                                            0,
                                                            Math.min(
                                                                    6,
                                                                    jar.sha256().length()))
                                    : "");
                })
                .collect(Collectors.joining());
        String label = fresh.label() + revisions;
        for (int copy = 2; labelled(present, label).isPresent(); copy++) {
            label = fresh.label() + revisions + " (" + copy + ")";
        }
        return label;
    }
}
