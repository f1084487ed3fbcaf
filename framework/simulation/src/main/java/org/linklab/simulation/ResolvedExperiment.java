package org.linklab.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.results.Series;

/**
 * An experiment whose chains are all built and checked.
 *
 * @param failures a sentence for each chain that a faulty plugin kept from being built
 */
public record ResolvedExperiment(Experiment experiment, List<Entry> entries, List<String> failures) {
    /** A plan, its chain, and what is known of its code in advance. */
    public record Entry(Plan plan, Chain chain, Guide guide) {
        public Entry(Plan plan, Chain chain) {
            this(plan, chain, Guide.NONE);
        }
        /** Returns the series before its first frame. */
        Series emptySeries() {
            return new Series(
                    plan.labelOrDefault(), chain.description(), plan.sweep().axis(), plan.seed(), List.of(), "");
        }
    }

    /**
     * Builds the chains, which are usable while the catalogue is open.
     *
     * @param hangSeconds how long building one chain may take
     * @throws BadInputException for the first fault of the user's
     */
    public static ResolvedExperiment of(Experiment experiment, Catalogue catalogue, double hangSeconds) {
        List<Entry> entries = new ArrayList<>();
        List<Series> seen = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (Plan plan : experiment.plans()) {
            try {
                Entry entry = new Entry(plan, buildWithin(hangSeconds, plan, catalogue));
                Series series = entry.emptySeries();
                seen.forEach(earlier -> requireDistinct(earlier, series));
                seen.add(series);
                entries.add(entry);
            } catch (BadInputException e) {
                throw plan.place().isEmpty() ? e : e.at(plan.place());
            } catch (PluginFailure e) {
                System.getLogger(Run.class.getName()).log(System.Logger.Level.DEBUG, plan.labelOrDefault(), e);
                failures.add(plan.labelOrDefault() + " failed: " + e.getMessage());
            }
        }
        return new ResolvedExperiment(experiment, List.copyOf(entries), List.copyOf(failures));
    }

    /** Returns this with a guide for each chain whose errors may be estimated. */
    public ResolvedExperiment guided(BiFunction<Chain, Axis, Guide> guides) {
        List<Entry> guided = entries.parallelStream()
                .map(entry -> entry.plan.stop().rare()
                        ? new Entry(
                                entry.plan,
                                entry.chain,
                                guides.apply(entry.chain, entry.plan.sweep().axis()))
                        : entry)
                .toList();
        return new ResolvedExperiment(experiment, guided, failures);
    }

    /** Returns the warnings of all chains, each once. */
    public List<String> warnings() {
        return entries.stream()
                .flatMap(entry -> entry.chain().warnings().stream())
                .distinct()
                .toList();
    }

    /** Throws if a faulty plugin kept any chain from being built. */
    public void requireWhole() {
        if (!failures.isEmpty()) {
            throw new PluginFailure(String.join("; ", failures), null);
        }
    }

    private static Chain buildWithin(double seconds, Plan plan, Catalogue catalogue) {
        FutureTask<Chain> build = new FutureTask<>(() -> {
            Chain chain = ChainResolver.reading(catalogue, name -> InputFile.read(plan.folderOf(name), name))
                    .chain(plan.chain());
            chain.check(plan.sweep().axis(), plan.sweep().points());
            if (plan.stop().rare()) {
                try (ChainWorker worker = chain.newWorker()) {
                    worker.requireEstimable(
                            new Point(plan.sweep().axis(), plan.sweep().points().get(0), plan.seed()));
                }
            }
            return chain;
        });
        Thread thread = new Thread(build, "linklab-resolver");
        thread.setDaemon(true);
        thread.start();
        try {
            // Some patience even with a short limit, since the first chain also loads the classes.
            return build.get((long) (1000 * Math.max(seconds, 10)), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInputException bad) {
                throw bad;
            }
            throw e.getCause() instanceof PluginFailure failure
                    ? failure
                    : new PluginFailure("a plugin threw " + e.getCause(), e);
        } catch (TimeoutException | InterruptedException e) {
            build.cancel(true);
            throw new PluginFailure(
                    "building its code and decoder did not end; if they are just slow, raise --hang-time", e);
        }
    }

    private static void requireDistinct(Series earlier, Series later) {
        if (earlier.label().equals(later.label()) || later.sameIdentity(earlier)) {
            throw new BadInputException(
                    later.sameIdentity(earlier)
                            ? "'" + Names.brief(later.label()) + "' is the same chain, with the same seed, as '"
                                    + Names.brief(earlier.label()) + "'; keep one"
                            : "two chains are called '" + Names.brief(later.label())
                                    + "'; give each a label of its own");
        }
    }
}
