package org.linklab.simulation.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.results.Estimation;

/** Checks settings and lays them over each other: flags over a chain's own, and those over the top of the file. */
final class ExperimentBuilder {
    private static final int MAX_CHAINS = 1000;
    private static final int MAX_POINTS = 20_000;

    private static final long DEFAULT_SEED = 1;

    private final Settings top;
    private final List<Settings> chains;
    private final Settings flags;
    private final List<Plan> plans = new ArrayList<>();
    private int points;

    ExperimentBuilder(Settings top, List<Settings> chains, Settings flags) {
        this.top = top;
        // Codes on the command line take the place of the file's chains.
        this.chains = chains.isEmpty() || flags.find(Key.CODE).isPresent() ? List.of(top) : chains;
        this.flags = flags;
    }

    Experiment build(List<Settings> figures) {
        chains.forEach(this::addPlans);
        Axis axis = plans.get(0).sweep().axis();
        for (Plan plan : plans) {
            if (plan.sweep().axis() != axis) {
                throw new BadInputException(
                                "this chain sweeps " + plan.sweep().axis().key() + " and the first " + axis.key()
                                        + ", but one plot has one axis; make two experiments")
                        .at(plan.place());
            }
        }
        Set<Double> targets = new LinkedHashSet<>(read(top, Key.TARGET).orElse(List.of()));
        plans.stream()
                .map(Plan::sweep)
                .filter(sweep -> sweep.goal() == Sweep.Goal.FIND)
                .forEach(sweep -> targets.add(sweep.target()));
        return new Experiment(
                read(top, Key.TITLE).orElse(""),
                plans,
                read(top, Key.BOUNDS).orElse(List.of()),
                read(top, Key.ML_BOUND).orElse(false),
                List.copyOf(targets),
                path(top, Key.OUT),
                read(top, Key.THREADS).map(OptionalInt::of).orElse(OptionalInt.empty()),
                FigureList.of(top, figures, flags));
    }

    private Optional<Settings.Value> find(Settings chain, Key<?> key) {
        return flags.find(key).or(() -> chain.find(key)).or(() -> top.find(key));
    }

    private <T> Optional<T> read(Settings chain, Key<T> key) {
        return find(chain, key).map(value -> value.as(key.parser()));
    }

    private Optional<Path> path(Settings chain, Key<?> key) {
        return find(chain, key).map(value -> value.as(value.folder()::resolve));
    }

    private static BadInputException missing(Settings chain, String what, String flag, String example) {
        return chain.place().isEmpty()
                ? new BadInputException(
                        "no " + what + "; add, say, --" + flag + " " + example + ", or name an experiment file")
                : new BadInputException("no " + what + "; add, say, '" + flag + ": " + example + "'").at(chain.place());
    }

    private void addPlans(Settings chain) {
        Settings.Value codes = find(chain, Key.CODE).orElseThrow(() -> missing(chain, "code is given", "code", "NAME"));
        List<String> decoders =
                find(chain, Key.DECODER).map(Settings.Value::items).orElse(List.of(""));
        if (codes.items().isEmpty() || decoders.isEmpty()) {
            throw missing(chain, "code or decoder is in the list", "code", "NAME");
        }
        Grid grid = Stream.of(top, chain, flags)
                .flatMap(level -> level.find(Key.VARY).stream())
                .map(value -> value.as(text -> Grid.parse(value.items())))
                .reduce(Grid.NONE, Grid::under);
        boolean noiseOnly = read(chain, Key.NOISE_ONLY).orElse(false);
        Sweep sweep = sweep(chain, grid, noiseOnly);
        double pairs = (double) codes.items().size() * decoders.size();
        double added = pairs
                * grid.size()
                * (grid.ofAxis().isPresent() ? 1 : sweep.points().size());
        requireRoom(added <= MAX_POINTS - points);
        List<Map<String, String>> combinations = grid.combinations();
        requireRoom(pairs * combinations.size() <= MAX_CHAINS - plans.size());
        points += (int) added;
        String label = read(chain, Key.LABEL).orElse("");
        String typed = Stream.of(Key.CODE, Key.DECODER, Key.MODULATOR, Key.CHANNEL, Key.STAGE, Key.HARQ, Key.VARY)
                .flatMap(key -> flags.find(key).stream())
                .map(Settings.Value::text)
                .collect(Collectors.joining(" "));
        Path folder = path(chain, Key.FOLDER)
                .orElseGet(() -> Stream.of(Key.CODE, Key.DECODER, Key.MODULATOR, Key.CHANNEL, Key.STAGE)
                        .flatMap(key -> chain.find(key).or(() -> top.find(key)).stream())
                        .map(Settings.Value::folder)
                        .findFirst()
                        .orElse(Path.of("")));
        StopRule stop = stopRule(chain, sweep);
        if (noiseOnly) {
            requireListening(chain, sweep, stop);
        }
        long seed = read(chain, Key.SEED).orElse(DEFAULT_SEED);
        String place = flags.find(Key.CODE).isPresent() ? "" : chain.place();
        Map<String, String> kept = kept(chain);
        for (String code : codes.items()) {
            for (String decoder : decoders) {
                String suffix =
                        (codes.items().size() > 1 ? " " + code : "") + (decoders.size() > 1 ? " " + decoder : "");
                for (Map<String, String> varied : combinations) {
                    plans.add(new Plan(
                            label.isEmpty() ? "" : label + Plan.shortened(suffix),
                            spec(chain, code, decoder),
                            own(sweep, varied),
                            stop,
                            seed,
                            folder,
                            typed,
                            place,
                            varied,
                            noiseOnly,
                            kept));
                }
            }
        }
    }

    /** Returns the settings that a plan has no field for, once they are checked. Counting is no method to keep. */
    private Map<String, String> kept(Settings chain) {
        Map<String, String> kept = new HashMap<>();
        for (Key<?> key : Key.ALL) {
            if (key.scope() == Key.Scope.CHAIN
                    && key.home().isEmpty()
                    && read(chain, key).isPresent()) {
                kept.put(key.word(), find(chain, key).orElseThrow().text());
            }
        }
        kept.computeIfPresent(
                Key.METHOD.word(),
                (word, text) -> Key.METHOD.parser().apply(text).equals(Estimation.COUNT) ? null : text);
        return Map.copyOf(kept);
    }

    private static void requireRoom(boolean fits) {
        if (!fits) {
            throw new BadInputException("an experiment is limited to " + MAX_CHAINS + " chains and " + MAX_POINTS
                    + " points in all; split it");
        }
    }

    private void requireListening(Settings chain, Sweep sweep, StopRule stop) {
        String obstacle = !sweep.axis().decibels()
                ? "needs a channel that carries samples; give ebn0 or esn0"
                : find(chain, Key.HARQ).isPresent()
                        ? "has nothing to send again; leave out harq"
                        : stop.rare()
                                ? "counts its false alarms; leave out the method rare"
                                : sweep.goal() != Sweep.Goal.ALL
                                        ? "has no block errors; leave out stop-bler and find-bler"
                                        : "";
        if (!obstacle.isEmpty()) {
            throw new BadInputException("noise-only sends nothing, and " + obstacle);
        }
    }

    /** Where the channel's axis is varied, each combination has its own points. */
    private static Sweep own(Sweep sweep, Map<String, String> varied) {
        String points = varied.get(sweep.axis().key());
        return points == null
                ? sweep
                : new Sweep(sweep.axis(), Ranges.parse(sweep.axis(), points), sweep.goal(), sweep.target());
    }

    private ChainSpec spec(Settings chain, String code, String decoder) {
        Function<Key<?>, String> text =
                key -> find(chain, key).map(Settings.Value::text).orElse("");
        List<String> stages = find(chain, Key.STAGE).map(Settings.Value::items).orElse(List.of());
        return new ChainSpec(
                code, decoder, text.apply(Key.MODULATOR), text.apply(Key.CHANNEL), stages, text.apply(Key.HARQ));
    }

    private Sweep sweep(Settings chain, Grid grid, boolean noiseOnly) {
        Optional<Settings.Value> aim = find(chain, Key.STOP_BLER);
        Sweep.Goal goal = aim.map(value -> value.key().equals(Key.STOP_BLER) ? Sweep.Goal.STOP : Sweep.Goal.FIND)
                .orElse(Sweep.Goal.ALL);
        double target = read(chain, Key.STOP_BLER).orElse(0.0);
        Optional<Settings.Value> range = find(chain, Key.EBN0);
        Optional<Variation> varied = grid.ofAxis();
        if (varied.isPresent()) {
            String name = varied.get().name();
            if (goal != Sweep.Goal.ALL || flags.find(Key.EBN0).isPresent()) {
                throw new BadInputException("vary gives the points, as " + name + "; leave out "
                        + (goal == Sweep.Goal.ALL ? "the other points" : "stop-bler and find-bler"));
            }
            Axis axis = Variation.axisOf(name).orElseThrow();
            return new Sweep(
                    axis, Ranges.parse(axis, String.join(", ", varied.get().values())), goal, target);
        }
        if (range.isEmpty() && noiseOnly) {
            // With no signal, the level of the noise only scales the LLRs.
            return new Sweep(Axis.EBN0, List.of(0.0), goal, target);
        }
        if (range.isEmpty() && goal == Sweep.Goal.FIND) {
            return new Sweep(Axis.EBN0, List.of(1.0), goal, target);
        }
        Settings.Value value = range.orElseThrow(
                () -> missing(chain, "points are given (ebn0, esn0, erasure or crossover)", "ebn0", "1:0.5:3"));
        Axis axis = Variation.axisOf(value.key().word()).orElseThrow();
        return new Sweep(axis, value.as(text -> Ranges.parse(axis, text)), goal, target);
    }

    /** Returns the precision of the method rare, or 0 for counting. */
    private double precision(Settings chain) {
        boolean rare = read(chain, Key.METHOD)
                .filter(method -> !method.equals(Estimation.COUNT))
                .isPresent();
        Optional<Settings.Value> precision = find(chain, Key.PRECISION);
        if (precision.isPresent() && find(chain, Key.METHOD).isEmpty()) {
            throw new BadInputException(
                            "a precision is for the method rare; add that method, or count to a number of errors")
                    .at(precision.get().place());
        }
        return rare ? read(chain, Key.PRECISION).orElse(StopRule.DEFAULT_PRECISION) : 0;
    }

    private StopRule stopRule(Settings chain, Sweep sweep) {
        double precision = precision(chain);
        long errors = read(chain, Key.ERRORS)
                .filter(limit -> limit > 0 || precision == 0)
                .orElse(precision == 0 ? StopRule.DEFAULT_ERRORS : StopRule.errorsFor(precision));
        Optional<Double> time = read(chain, Key.TIME);
        // A sweep with a target needs the frames to reach it.
        double forTarget =
                sweep.target() == 0 ? 0 : Math.min(4 * (double) errors / sweep.target(), (double) StopRule.MAX_FRAMES);
        long fallback = time.isPresent() ? StopRule.MAX_FRAMES : Math.max(StopRule.DEFAULT_FRAMES, (long) forTarget);
        long frames = read(chain, Key.FRAMES).orElse(fallback);
        return new StopRule(errors, frames, time.orElse(0.0), precision);
    }
}
