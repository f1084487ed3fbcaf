package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.results.FigureRequest;

/**
 * A setting of an experiment, declared once. The flags, the keys of a file, the lab's form and the experiment that a run
 * folder records are all made from these declarations. A setting of a chain that states no other home is kept by its
 * {@link Plan}, which gives it to the code that needs it.
 *
 * @param word the name of the flag, and of the key in a file
 * @param label what stands for the value in help; empty for a switch
 * @param help empty if there is no flag
 * @param caption of its field in the lab; empty if the form has no plain field for it
 * @param home reads it back from the plan, if that holds it in a field of its own
 */
public record Key<T>(
        String word,
        Scope scope,
        Values values,
        String label,
        String help,
        Function<String, T> parser,
        String caption,
        Optional<BiFunction<Experiment, Plan, Object>> home) {
    /** What a setting is given for. One for a chain or a figure may also stand at the top of a file, for all of them. */
    public enum Scope {
        EXPERIMENT,
        CHAIN,
        FIGURE
    }

    /** How many values it takes. */
    public enum Values {
        ONE,
        /** A list in a file, and one flag. */
        LIST,
        /** A list in a file, and a flag for each. */
        REPEATED
    }

    private static final int MAX_TEXT = 1000;
    private static final List<Key<?>> DECLARED = new ArrayList<>();

    public static final Key<String> LABEL = chain("label", "TEXT", "A name for the curve.", Key::text)
            .in(Plan::label)
            .declare();
    public static final Key<String> CODE = part(
                    "code", "A code or preset, as in ca-polar:n=128,k=64. May be repeated.", ChainSpec::code)
            .taking(Values.REPEATED)
            .declare();
    public static final Key<String> DECODER = part(
                    "decoder", "As in scl:list=8. May be repeated (default: the code's own).", ChainSpec::decoder)
            .taking(Values.REPEATED)
            .declare();
    public static final Key<String> MODULATOR = part(
                    "modulator", "Default: bpsk, where one is needed.", ChainSpec::modulator)
            .declare();
    public static final Key<String> CHANNEL =
            part("channel", "Default: awgn.", ChainSpec::channel).declare();
    public static final Key<String> STAGE = part(
                    "stage",
                    "A step around the modulator, such as an interleaver. May be repeated.",
                    chain -> new ArrayList<>(chain.stages()))
            .taking(Values.REPEATED)
            .declare();
    public static final Key<String> HARQ = part(
                    "harq", "Retransmit after a failure, as in chase:rounds=2.", ChainSpec::harq)
            .declare();
    public static final Key<String> FOLDER = chain("folder", "DIR", "", Function.identity())
            .in(plan -> plan.folder().toString())
            .declare();
    public static final Key<List<Double>> EBN0 = axis(Axis.EBN0, "Eb/N0 in dB: start:step:stop, or a,b,c.");
    public static final Key<List<Double>> ESN0 = axis(Axis.ESN0, "Es/N0 in dB, per channel use.");
    public static final Key<List<Double>> ERASURE = axis(Axis.ERASURE, "Erasure probabilities, for --channel bec.");
    public static final Key<List<Double>> CROSSOVER =
            axis(Axis.CROSSOVER, "Crossover probabilities, for --channel bsc.");
    public static final Key<String> VARY = chain(
                    "vary",
                    "PART.KEY=VALUES",
                    "A curve for each value, as in code.k=20:20:100 or decoder.list=1,2,4. Several are crossed.",
                    Function.identity())
            .taking(Values.REPEATED)
            .in(Plan::variations)
            .declare();
    public static final Key<String> WITH = chain(
                    "with", "PART.KEY=VALUES", "Values that move in step with the --vary before.", Function.identity())
            .taking(Values.REPEATED)
            .in(plan -> "")
            .declare();
    public static final Key<Boolean> NOISE_ONLY = chain(
                    "noise-only", "", "Send nothing, and count the frames that the decoder accepts.", Names::onOff)
            .in(plan -> plan.noiseOnly() ? "on" : "")
            .declare();
    public static final Key<Long> ERRORS = chain(
                    "errors",
                    "N",
                    "End a point at so many block errors; 0 for no limit (default: 100).",
                    text -> Numbers.whole(text, 0, StopRule.MAX_FRAMES))
            .captioned("Errors per point")
            .in(plan -> plan.stop().errors())
            .declare();
    public static final Key<Long> FRAMES = chain(
                    "frames",
                    "N",
                    "End a point at so many frames, unless a time is given (default: 1e7).",
                    text -> Numbers.whole(text, 1, StopRule.MAX_FRAMES))
            .captioned("Frames at most")
            .in(plan -> plan.stop().frames())
            .declare();
    public static final Key<Double> TIME = chain(
                    "time", "TIME", "End a point after this long, as in 30s, 5m or 2h.", Durations::parse)
            .captioned("Time per point")
            .in(plan -> plan.stop().seconds() > 0 ? Numbers.format(plan.stop().seconds()) + "s" : "")
            .declare();
    public static final Key<String> METHOD = chain(
                    "method",
                    "count|rare",
                    "With rare, estimate the error rates that are too low to count (default: count).",
                    text -> Spec.parse(text).toString())
            .captioned("Method")
            .declare();
    public static final Key<Double> PRECISION = chain(
                    "precision",
                    "SHARE",
                    "For an estimate: half the 95% interval, relative to the estimate (default: 20%).",
                    StopRule::share)
            .captioned("Precision")
            .in(plan -> plan.stop().rare() ? Numbers.format(plan.stop().precision()) : "")
            .declare();
    public static final Key<Double> STOP_BLER = goal(
                    "stop-bler", Sweep.Goal.STOP, "End a curve at its first point below this.")
            .captioned("Stop below BLER")
            .declare();
    public static final Key<Double> FIND_BLER = goal(
                    "find-bler", Sweep.Goal.FIND, "Add points until the one that reaches this is known.")
            .captioned("Find BLER")
            .declare();
    public static final Key<Long> SEED = chain(
                    "seed",
                    "N",
                    "Decides every message and all noise (default: 1).",
                    text -> Numbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE))
            .captioned("Seed")
            .in(Plan::seed)
            .declare();

    public static final Key<String> TITLE = whole(
                    "title", "TEXT", "A title for the plot and the report.", Key::text, Experiment::title)
            .captioned("Title")
            .declare();
    public static final Key<List<String>> BOUNDS = whole(
                    "bounds",
                    "NAMES",
                    "Bounds to draw, as in normal_approx,meta_converse.",
                    text -> Numbers.split(text).stream()
                            .map(Names::normalise)
                            .distinct()
                            .toList(),
                    experiment -> String.join(", ", experiment.bounds()))
            .taking(Values.REPEATED)
            .declare();
    public static final Key<Boolean> ML_BOUND = whole(
                    "ml-bound",
                    "",
                    "Show each curve's lower bound on ML decoding.",
                    Names::onOff,
                    experiment -> experiment.mlBound() ? "on" : "")
            .declare();
    public static final Key<List<Double>> TARGET = whole(
                    "target",
                    "BLER",
                    "Error rates for which the report gives the Eb/N0 needed.",
                    text -> Numbers.split(text).stream().map(Key::rate).toList(),
                    experiment -> Ranges.write(experiment.targets()))
            .taking(Values.REPEATED)
            .declare();
    public static final Key<String> OUT = whole(
                    "out",
                    "DIR",
                    "The run folder, or with several files their parent (default: under results/).",
                    Function.identity(),
                    experiment -> "")
            .declare();
    public static final Key<Integer> THREADS = whole(
                    "threads",
                    "N",
                    "Worker threads (default: one per core).",
                    text -> (int) Numbers.whole(text, 1, 4096),
                    experiment -> "")
            .declare();

    /** A figure's own name. */
    public static final Key<String> NAME = figure("name", "NAME", "", Values.ONE);

    public static final Key<String> Y = figure(
            "y",
            "QUANTITY",
            "bler, ber, undetected, false-alarm, required, gap, seconds, throughput, envelope or a counter. A figure for each.",
            Values.REPEATED);

    static {
        figure("x", "NAME", "A parameter such as code.k, or n, k or rate (default: the channel's axis).", Values.ONE);
        figure("panel", "NAME", "A panel for each value of this, named as for --x. May be repeated.", Values.REPEATED);
        figure("style", "screen|ieee|ieee-wide", "ieee is one column wide, with 8 pt type.", Values.ONE);
        figure("size", "WxH", "The figure's width, or width and height, as in 8.8x6.5cm.", Values.ONE);
        figure("xlim", "LOW,HIGH", "The ends of the x axis.", Values.LIST);
        figure("ylim", "LOW,HIGH", "The ends of the y axis.", Values.LIST);
        figure("legend", "PLACE", "corner (an empty one), below, top-right and so on, or none.", Values.ONE);
        figure("bars", "on|off", "Whether to draw the 95% intervals (default: on).", Values.ONE);
        figure("math", "", "Set what stands between dollar signs in labels as mathematics.", Values.ONE);
    }

    public static final List<Key<?>> ALL = List.copyOf(DECLARED);
    /** What a figure takes. Given for the experiment, they hold for each of its figures. */
    public static final List<Key<?>> FIGURE = ALL.stream()
            .filter(key -> key.scope == Scope.FIGURE && !key.equals(NAME))
            .toList();

    public static final List<Key<?>> AXES = List.of(EBN0, ESN0, ERASURE, CROSSOVER);
    /** What names a chain and its points. */
    public static final List<Key<?>> LINK =
            List.of(CODE, DECODER, MODULATOR, CHANNEL, STAGE, HARQ, EBN0, ESN0, ERASURE, CROSSOVER, SEED);

    private static <T> Key<T> chain(String word, String label, String help, Function<String, T> parser) {
        return new Key<>(word, Scope.CHAIN, Values.ONE, label, help, parser, "", Optional.empty());
    }

    private static Key<String> part(String word, String help, Function<ChainSpec, Object> part) {
        return chain(word, word.toUpperCase(Locale.ROOT), help, Function.<String>identity())
                .in(plan -> part.apply(plan.chain()));
    }

    private static Key<List<Double>> axis(Axis axis, String help) {
        return chain(axis.key(), "RANGE", help, text -> Ranges.parse(axis, text))
                .taking(Values.LIST)
                .in(plan ->
                        plan.sweep().axis() == axis ? Ranges.write(plan.sweep().points()) : "")
                .declare();
    }

    private static Key<Double> goal(String word, Sweep.Goal goal, String help) {
        return chain(word, "BLER", help, Key::rate)
                .in(plan -> plan.sweep().goal() == goal
                        ? Numbers.format(plan.sweep().target())
                        : "");
    }

    private static <T> Key<T> whole(
            String word, String label, String help, Function<String, T> parser, Function<Experiment, Object> home) {
        return new Key<>(
                word,
                Scope.EXPERIMENT,
                Values.ONE,
                label,
                help,
                parser,
                "",
                Optional.of((experiment, plan) -> home.apply(experiment)));
    }

    private static Key<String> figure(String word, String label, String help, Values values) {
        return new Key<>(
                        word,
                        Scope.FIGURE,
                        values,
                        label,
                        help,
                        text -> FigureRequest.check(word, text),
                        "",
                        Optional.empty())
                .declare();
    }

    private Key<T> taking(Values count) {
        return new Key<>(word, scope, count, label, help, parser, caption, home);
    }

    private Key<T> captioned(String text) {
        return new Key<>(word, scope, values, label, help, parser, text, home);
    }

    private Key<T> in(Function<Plan, Object> field) {
        return new Key<>(
                word,
                scope,
                values,
                label,
                help,
                parser,
                caption,
                Optional.of((experiment, plan) -> field.apply(plan)));
    }

    private Key<T> declare() {
        DECLARED.add(this);
        return this;
    }

    private static double rate(String text) {
        return Numbers.real(text, 1e-30, 0.999);
    }

    private static String text(String text) {
        if (text.length() > MAX_TEXT) {
            throw new BadInputException("the text is over the limit of " + MAX_TEXT + " characters; shorten it");
        }
        return text;
    }

    /** Returns the setting of a name, or throws {@link BadInputException}. */
    public static Key<?> named(String word) {
        List<String> words = ALL.stream().map(Key::word).toList();
        return ALL.get(words.indexOf(Names.choose("key", word, words)));
    }

    /** Returns the value that a plan of an experiment has, as a file holds it: a text, a number or a list. */
    public Object writtenFor(Experiment experiment, Plan plan) {
        return home.map(field -> field.apply(experiment, plan))
                .orElseGet(() -> plan.settings().getOrDefault(word, ""));
    }

    /** Returns the keys of which only one may be given, this one among them. */
    List<Key<?>> rivals() {
        return AXES.contains(this)
                ? AXES
                : equals(STOP_BLER) || equals(FIND_BLER) ? List.of(STOP_BLER, FIND_BLER) : List.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> key && key.word.equals(word);
    }

    @Override
    public int hashCode() {
        return word.hashCode();
    }
}
