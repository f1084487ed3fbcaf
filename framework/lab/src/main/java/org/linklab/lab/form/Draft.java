package org.linklab.lab.form;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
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
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.experiment.VariedChain;

/**
 * An experiment as the form holds it: unchecked text.
 *
 * @param settings by the keys of an experiment file; they hold for every chain
 */
public record Draft(Map<String, String> settings, List<Link> chains) {
    private static final int MAX_CHAINS = 100;
    private static final int MAX_CURVES = 1000;
    /** The form always has its points, and they give way to varied ones. */
    private static final Pattern VARIES_AXIS = Pattern.compile("(?i)(^|;)\\s*+(ebn0|esn0|erasure|crossover)\\s*+=");

    /** The keys that the form may set. {@code out} and {@code folder} are not among them. */
    private static final List<Key<?>> KEYS = Stream.of(
                    Key.ALL.stream().filter(key -> !key.caption().isEmpty()),
                    Key.AXES.stream(),
                    Stream.<Key<?>>of(Key.BOUNDS, Key.ML_BOUND, Key.TARGET, Key.VARY, Key.WITH))
            .flatMap(keys -> keys)
            .toList();

    /** The keys that a chain may set for itself. Its sweep is crossed with the experiment's. */
    private static final List<Key<?>> OWN_KEYS = List.of(Key.VARY, Key.WITH, Key.NOISE_ONLY);

    /**
     * One chain of the form.
     *
     * @param folder what its file names are relative to, from the workspace
     * @param seed its own, or empty for the experiment's
     * @param own its sweep, and whether it sends nothing, by the keys of an experiment file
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
            String seed,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> own) {
        Link of(ChainSpec chain) {
            return new Link(
                    label,
                    Part.of(chain.code()),
                    Part.of(chain.decoder()),
                    Part.of(chain.modulator()),
                    Part.of(chain.channel()),
                    chain.stages().stream().map(Part::of).toList(),
                    Part.of(chain.harq()),
                    folder,
                    seed,
                    own);
        }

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
        plans.forEach(plan -> plan.settings().forEach(settings::putIfAbsent));
        settings.put(Key.TITLE.word(), experiment.title());
        settings.put(Key.BOUNDS.word(), String.join(",", experiment.bounds()));
        settings.put(Key.ML_BOUND.word(), experiment.mlBound() ? "on" : "");
        settings.put(Key.TARGET.word(), Ranges.write(experiment.targets()));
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
            Key<?> goal = first.sweep().goal() == Sweep.Goal.STOP ? Key.STOP_BLER : Key.FIND_BLER;
            settings.put(goal.word(), Numbers.format(first.sweep().target()));
        }
        double errors = loosest(plans, stop -> (double) stop.errors());
        double seconds = loosest(plans, StopRule::seconds);
        long frames = (long) loosest(plans, stop -> (double) stop.frames());
        boolean implied = frames == (seconds > 0 ? StopRule.MAX_FRAMES : StopRule.DEFAULT_FRAMES);
        OptionalDouble precision = plans.stream()
                .map(Plan::stop)
                .filter(StopRule::rare)
                .mapToDouble(StopRule::precision)
                .min();
        precision.ifPresent(share -> {
            settings.put(Key.PRECISION.word(), Numbers.format(100 * share) + "%");
        });
        boolean followsPrecision =
                precision.isPresent() && (long) errors == StopRule.errorsFor(precision.getAsDouble());
        settings.put(Key.ERRORS.word(), followsPrecision ? "" : Long.toString((long) errors));
        settings.put(Key.FRAMES.word(), implied ? "" : Long.toString(frames));
        settings.put(Key.TIME.word(), seconds > 0 ? Numbers.format(seconds) + "s" : "");
        settings.put(Key.SEED.word(), Long.toString(first.seed()));
        return new Draft(
                settings,
                SweepCard.of(plans).stream()
                        .map(card -> link(card, first.seed(), workspace))
                        .toList());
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
        return Ranges.write(points);
    }

    /** Returns the label, or nothing if it only lists the parts: then it follows them when they are edited. */
    private static String ownLabel(Plan plan) {
        ChainSpec chain = plan.chain();
        Set<String> parts = Stream.concat(
                        Stream.of(chain.code(), chain.decoder(), chain.modulator(), chain.channel(), chain.harq()),
                        chain.stages().stream())
                .map(part -> Part.of(part).name())
                .collect(Collectors.toSet());
        String label = Variation.plain(plan.label(), plan.varied());
        return Stream.of(label.replace(Plan.NOISE_ONLY, "").split(" ", -1))
                        .allMatch(word -> parts.contains(word.replaceFirst(":.*", "")))
                ? ""
                : label;
    }

    private static Link link(SweepCard card, long commonSeed, Workspace workspace) {
        Plan plan = card.first();
        ChainSpec chain = VariedChain.without(plan.chain(), plan.varied());
        return new Link(
                ownLabel(plan),
                Part.of(chain.code()),
                Part.of(chain.decoder()),
                Part.of(chain.modulator()),
                Part.of(chain.channel()),
                chain.stages().stream().map(Part::of).toList(),
                Part.of(chain.harq()),
                workspace.nameOf(plan.folder()),
                plan.seed() == commonSeed ? "" : Long.toString(plan.seed()),
                card.own());
    }

    /** Reads the settings as the command line reads its flags. The plans that result have no real chain. */
    static Experiment read(Map<String, String> settings) {
        return Experiment.of(set(new Settings().flag(Key.CODE, "any"), settings, KEYS));
    }

    private static Settings set(Settings flags, Map<String, String> settings, List<Key<?>> keys) {
        List<String> words = keys.stream().map(Key::word).toList();
        for (String word : settings.keySet()) {
            if (!words.contains(word)) {
                throw Names.unknown("setting", word, words);
            }
        }
        // In the order of the keys, since with must follow vary.
        keys.stream()
                .filter(key -> !settings.getOrDefault(key.word(), "").isBlank())
                .forEach(key -> flags.flag(key, settings.get(key.word())));
        return flags;
    }

    static boolean variesAxis(Map<String, String> settings) {
        return VARIES_AXIS
                .matcher(settings.getOrDefault(Key.VARY.word(), "") + ";" + settings.getOrDefault(Key.WITH.word(), ""))
                .find();
    }

    /** Returns the plans of one chain: several, if a parameter is varied. */
    List<Plan> plans(Link link, Path folder) {
        Map<String, String> common = new LinkedHashMap<>(settings);
        if (!link.seed().isBlank()) {
            common.put(Key.SEED.word(), link.seed());
        }
        if (variesAxis(common) || variesAxis(link.own())) {
            Stream.of(Axis.values()).map(Axis::key).forEach(common::remove);
        }
        Settings flags = new Settings()
                .flag(Key.CODE, "any")
                .flag(
                        Key.HARQ,
                        link.harq().name().isEmpty() ? null : link.harq().name());
        return Experiment.of(set(set(flags, common, KEYS), link.own(), OWN_KEYS)).plans().stream()
                .map(plan -> plan.of(link.spec(), folder).labelled(Names.trim(link.label())))
                .toList();
    }

    /** Returns what holds for all chains, apart from their sweep. */
    Experiment common() {
        Map<String, String> unswept = new LinkedHashMap<>(settings);
        unswept.keySet().removeAll(List.of(Key.VARY.word(), Key.WITH.word()));
        return read(unswept);
    }

    void requireSize() {
        if (chains.isEmpty() || chains.size() > MAX_CHAINS) {
            throw new BadInputException("the form takes 1 to " + MAX_CHAINS + " chains, and has " + chains.size());
        }
    }

    /** Returns the experiment, or throws {@link BadInputException}. Its chains are not yet checked. */
    public Experiment experiment(Workspace workspace) {
        requireSize();
        List<Plan> plans = new ArrayList<>();
        for (Link link : chains) {
            plans.addAll(plans(link, workspace.resolve(link.folder())));
            if (plans.size() > MAX_CURVES) {
                throw new BadInputException("an experiment is limited to " + MAX_CURVES + " chains; split it");
            }
        }
        if (plans.stream().map(plan -> plan.sweep().axis()).distinct().count() > 1) {
            throw new BadInputException("these chains are on different axes, but one plot has one axis; make two runs");
        }
        return Plans.replace(common(), plans);
    }
}
