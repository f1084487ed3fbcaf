package org.linklab.lab.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Ranges;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.experiment.StopRule;
import org.linklab.simulation.experiment.Sweep;

/**
 * An experiment as the form holds it: unchecked text.
 *
 * @param settings by the keys of an experiment file; they hold for every chain
 */
public record Draft(Map<String, String> settings, List<Link> chains) {
    private static final int MAX_CHAINS = 100;

    /** The keys that the form may set. {@code out} and {@code folder} are not among them. */
    private static final List<Key> KEYS = List.of(
            Key.TITLE,
            Key.BOUNDS,
            Key.ML_BOUND,
            Key.TARGET,
            Key.EBN0,
            Key.ESN0,
            Key.ERASURE,
            Key.CROSSOVER,
            Key.ERRORS,
            Key.FRAMES,
            Key.TIME,
            Key.SEED,
            Key.STOP_BLER,
            Key.FIND_BLER);

    /**
     * One chain of the form.
     *
     * @param folder what its file names are relative to, from the workspace
     * @param seed its own, or empty for the experiment's
     */
    public record Link(
            String label,
            Part code,
            Part decoder,
            Part modulator,
            Part channel,
            List<Part> stages,
            Part harq,
            String folder,
            String seed) {
        ChainSpec spec() {
            return new ChainSpec(
                    code.text(),
                    decoder.text(),
                    modulator.text(),
                    channel.text(),
                    stages.stream().map(Part::text).toList(),
                    harq.text());
        }
    }

    /** Fills the form. Where the chains differ in their points or limits, it takes what covers them all. */
    public static Draft of(Experiment experiment, Workspace workspace) {
        List<Plan> plans = experiment.plans();
        Plan first = plans.get(0);
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(Key.TITLE.word(), experiment.title());
        settings.put(Key.BOUNDS.word(), String.join(",", experiment.bounds()));
        settings.put(Key.ML_BOUND.word(), experiment.mlBound() ? "on" : "");
        settings.put(Key.TARGET.word(), numbers(experiment.targets().stream()));
        settings.put(
                first.sweep().axis().key(),
                range(
                        first.sweep().axis(),
                        plans.stream()
                                .flatMap(plan -> plan.sweep().points().stream())
                                .distinct()
                                .sorted()
                                .toList()));
        if (first.sweep().goal() != Sweep.Goal.ALL) {
            Key goal = first.sweep().goal() == Sweep.Goal.STOP ? Key.STOP_BLER : Key.FIND_BLER;
            settings.put(goal.word(), Numbers.format(first.sweep().target()));
        }
        double errors = loosest(plans, stop -> (double) stop.errors());
        double seconds = loosest(plans, StopRule::seconds);
        long frames = (long) loosest(plans, stop -> (double) stop.frames());
        boolean implied = frames == (seconds > 0 ? StopRule.MAX_FRAMES : StopRule.DEFAULT_FRAMES);
        settings.put(Key.ERRORS.word(), Long.toString((long) errors));
        settings.put(Key.FRAMES.word(), implied ? "" : Long.toString(frames));
        settings.put(Key.TIME.word(), seconds > 0 ? Numbers.format(seconds) + "s" : "");
        settings.put(Key.SEED.word(), Long.toString(first.seed()));
        return new Draft(
                settings,
                plans.stream().map(plan -> link(plan, first.seed(), workspace)).toList());
    }

    /** Returns the greatest of a limit, for which 0 means none. */
    private static double loosest(List<Plan> plans, ToDoubleFunction<StopRule> limit) {
        double[] sorted =
                plans.stream().map(Plan::stop).mapToDouble(limit).sorted().toArray();
        return sorted[0] == 0 ? 0 : sorted[sorted.length - 1];
    }

    /** Writes evenly spaced points as start:step:stop, which is easier to extend than a list. */
    private static String range(Axis axis, List<Double> points) {
        if (points.size() > 2 && points.size() <= Ranges.MAX_POINTS) {
            double first = points.get(0);
            double last = points.get(points.size() - 1);
            String range = Stream.of(first, (last - first) / (points.size() - 1), last)
                    .map(Numbers::format)
                    .collect(Collectors.joining(":"));
            if (Ranges.parse(axis, range).equals(points)) {
                return range;
            }
        }
        return numbers(points.stream());
    }

    /** Returns the label, or nothing if it only lists the parts: then it follows them when they are edited. */
    private static String ownLabel(Plan plan) {
        ChainSpec chain = plan.chain();
        Set<String> parts = Stream.concat(
                        Stream.of(chain.code(), chain.decoder(), chain.modulator(), chain.channel(), chain.harq()),
                        chain.stages().stream())
                .map(part -> Part.of(part).name())
                .collect(Collectors.toSet());
        return Stream.of(plan.label().split(" ", -1)).allMatch(word -> parts.contains(word.replaceFirst(":.*", "")))
                ? ""
                : plan.label();
    }

    private static String numbers(Stream<Double> values) {
        return values.map(Numbers::format).collect(Collectors.joining(", "));
    }

    private static Link link(Plan plan, long commonSeed, Workspace workspace) {
        ChainSpec chain = plan.chain();
        return new Link(
                ownLabel(plan),
                Part.of(chain.code()),
                Part.of(chain.decoder()),
                Part.of(chain.modulator()),
                Part.of(chain.channel()),
                chain.stages().stream().map(Part::of).toList(),
                Part.of(chain.harq()),
                workspace.nameOf(plan.folder()),
                plan.seed() == commonSeed ? "" : Long.toString(plan.seed()));
    }

    /** Reads the settings as the command line reads its flags. The one plan that results has no real chain. */
    public static Experiment read(Map<String, String> settings) {
        Settings flags = new Settings().flag(Key.CODE, "any");
        settings.forEach((word, value) -> {
            Key key = KEYS.stream()
                    .filter(each -> each.word().equals(word))
                    .findFirst()
                    .orElseThrow(() -> Names.unknown(
                            "setting", word, KEYS.stream().map(Key::word).toList()));
            flags.flag(key, value.isBlank() ? null : value);
        });
        return Experiment.of(flags);
    }

    void requireSize() {
        if (chains.isEmpty() || chains.size() > MAX_CHAINS) {
            throw new BadInputException("the form takes 1 to " + MAX_CHAINS + " chains, and has " + chains.size());
        }
    }

    /** Returns the experiment, or throws {@link BadInputException}. Its chains are not yet checked. */
    public Experiment experiment(Workspace workspace) {
        requireSize();
        Experiment common = read(settings);
        List<Plan> plans = new ArrayList<>();
        for (Link link : chains) {
            Map<String, String> own = new LinkedHashMap<>(settings);
            if (!link.seed().isBlank()) {
                own.put(Key.SEED.word(), link.seed());
            }
            Plan limits = read(own).plans().get(0);
            plans.add(new Plan(
                    Names.trim(link.label()),
                    link.spec(),
                    limits.sweep(),
                    limits.stop(),
                    limits.seed(),
                    workspace.resolve(link.folder()),
                    "",
                    ""));
        }
        return Plans.replace(common, plans);
    }
}
