package org.linklab.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.simulation.engine.ChainTrial;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ListAdvice;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.experiment.VariedChain;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;

/**
 * An experiment whose chains are all built and checked.
 *
 * @param failures a sentence for each chain that a faulty plugin kept from being built
 * @param skipped a sentence for each combination of a sweep that a component refused
 */
public record ResolvedExperiment(
        Experiment experiment, List<Entry> entries, List<String> failures, List<String> skipped) {
    public ResolvedExperiment(Experiment experiment, List<Entry> entries, List<String> failures) {
        this(experiment, entries, failures, List.of());
    }
    /**
     * A plan and its chain.
     *
     * @param floors for a value on the axis, the error rates that no decoder can beat, by what gives them
     */
    public record Entry(Plan plan, Chain chain, DoubleFunction<Map<String, Double>> floors) {
        public Entry(Plan plan, Chain chain) {
            this(plan, chain, x -> Map.of());
        }

        /** Returns the chain's method with all its values and the start of its jars' hashes; empty if it has none. */
        String estimator() {
            return chain.method()
                    .map(method -> method.arguments().resolved()
                            + method.plugin().jars().stream()
                                    .map(jar -> " "
                                            + jar.sha256()
                                                    .substring(
                                                            0,
                                                            Math.min(
                                                                    12,
                                                                    jar.sha256().length())))
                                    .collect(Collectors.joining()))
                    .orElse("");
        }

        /** Returns the series before its first frame. */
        public Series emptySeries() {
            return new Series(
                    plan.labelOrDefault(),
                    chain.description(),
                    plan.sweep().axis(),
                    plan.seed(),
                    List.of(),
                    "",
                    plan.varied(),
                    plan.noiseOnly());
        }
    }

    /**
     * Builds the chains, which are usable while the catalogue is open.
     *
     * @param hangSeconds how long building one chain may take
     * @throws BadInputException for the first fault of the user's
     */
    public static ResolvedExperiment of(Experiment experiment, Catalogue catalogue, double hangSeconds) {
        return of(
                experiment,
                catalogue,
                hangSeconds,
                plan -> ChainResolver.reading(catalogue, name -> InputFile.read(plan.folderOf(name), name)));
    }

    /** Does the same with a resolver for each plan, which decides what files its chain may read. */
    public static ResolvedExperiment of(
            Experiment experiment, Catalogue catalogue, double hangSeconds, Function<Plan, ChainResolver> resolvers) {
        List<Entry> entries = new ArrayList<>();
        List<Series> seen = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Optional<BadInputException> firstRefusal = Optional.empty();
        for (Plan plan : experiment.plans()) {
            try {
                Entry entry = new Entry(plan, buildWithin(hangSeconds, plan, resolvers.apply(plan)));
                Series series = entry.emptySeries();
                seen.forEach(earlier -> requireDistinct(earlier, series));
                seen.add(series);
                entries.add(entry);
            } catch (BadInputException e) {
                BadInputException advised = ListAdvice.on(e, plan.chain(), catalogue);
                BadInputException fault = plan.place().isEmpty() ? advised : advised.at(plan.place());
                if (Variation.suffix(plan.varied()).isEmpty() || !namesAreKnown(plan.chain(), catalogue)) {
                    throw fault;
                }
                firstRefusal = firstRefusal.or(() -> Optional.of(fault));
                skipped.add("skipped " + plan.labelOrDefault() + ": " + e.getMessage());
            } catch (PluginFailure e) {
                System.getLogger(Run.class.getName()).log(System.Logger.Level.DEBUG, plan.labelOrDefault(), e);
                failures.add(plan.labelOrDefault() + " failed: " + e.getMessage());
            }
        }
        if (entries.isEmpty() && firstRefusal.isPresent()) {
            throw skipped.size() == 1
                    ? firstRefusal.get()
                    : firstRefusal.get().at("every combination is refused, the first so");
        }
        return new ResolvedExperiment(experiment, List.copyOf(entries), List.copyOf(failures), List.copyOf(skipped));
    }

    /** A misspelt component is a fault of the whole sweep, and not of one combination. */
    private static boolean namesAreKnown(ChainSpec chain, Catalogue catalogue) {
        Map<PluginKind<?>, List<String>> parts = VariedChain.parts(chain);
        try {
            parts.forEach((kind, texts) -> texts.stream()
                    .filter(text -> !text.isBlank() && !text.equals("none"))
                    .forEach(text -> catalogue.find(kind, Spec.parse(text))));
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Returns this with floors for the chains, against which their estimates are checked. */
    public ResolvedExperiment checkedBy(Function<Entry, DoubleFunction<Map<String, Double>>> floors) {
        List<Entry> checked = entries.stream()
                .map(entry -> new Entry(entry.plan, entry.chain, floors.apply(entry)))
                .toList();
        return new ResolvedExperiment(experiment, checked, failures, skipped);
    }

    /** Returns the combinations that were skipped, and the warnings of all chains, each once. */
    public List<String> warnings() {
        return Stream.concat(skipped.stream(), entries.stream().flatMap(entry -> entry.chain().warnings().stream()))
                .distinct()
                .toList();
    }

    /** Returns the further warnings of the points that searches have found, which were not known at the start. */
    public List<String> warningsAt(List<Series> results) {
        List<String> known = warnings();
        for (Entry entry : entries) {
            Sweep sweep = entry.plan().sweep();
            if (sweep.goal() == Sweep.Goal.FIND) {
                results.stream()
                        .filter(series -> series.chain().equals(entry.chain().description()))
                        .forEach(series -> entry.chain()
                                .check(
                                        sweep.axis(),
                                        series.points().stream()
                                                .filter(point -> point.tally().frames() > 0)
                                                .map(PointResult::x)
                                                .toList()));
            }
        }
        return warnings().stream().filter(warning -> !known.contains(warning)).toList();
    }

    /** Throws if a faulty plugin kept any chain from being built. */
    public void requireWhole() {
        if (!failures.isEmpty()) {
            throw new PluginFailure(String.join("; ", failures), null);
        }
    }

    private static Chain buildWithin(double seconds, Plan plan, ChainResolver resolver) {
        FutureTask<Chain> build = new FutureTask<>(() -> {
            Chain chain = resolver.chain(VariedChain.of(plan.chain(), plan.varied(), resolver), plan.method());
            chain.check(plan.sweep().axis(), plan.sweep().points());
            if (plan.stop().rare()) {
                ChainTrial.require(chain, plan.at(plan.sweep().points().get(0)));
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
