package org.linklab.library.frames;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Decisions;
import org.linklab.api.Encoder;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.program.Field;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.results.ChainDifferences;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * The frames of one point of one curve. A run stores none: they are a function of the seed, and are made again.
 *
 * @param errors the frames end at this many block errors
 * @param stored the counts of the run that these frames are from, if there is one
 */
public record RunFrames(Chain chain, Point point, long frames, long errors, Optional<Tally> stored) {
    /** Returns the frames that a run of an experiment would count. The label and x may be left out if there is one. */
    public static RunFrames of(Experiment experiment, Catalogue catalogue, String label, OptionalDouble x) {
        Plan plan = one("curve", "label", experiment.plans(), Plan::labelOrDefault, label);
        requireSent(plan.noiseOnly());
        Point point = new Point(plan.sweep().axis(), at(plan.sweep().points(), Function.identity(), x), plan.seed());
        long errors = plan.stop().errors();
        return new RunFrames(
                chain(plan, plan.chain(), catalogue, point),
                point,
                plan.stop().frames(),
                errors == 0 ? Long.MAX_VALUE : errors,
                Optional.empty());
    }

    /** Returns the frames that a run folder has counted. The plugins and files must be those that it had. */
    public static RunFrames of(Path folder, Catalogue catalogue, String label, OptionalDouble x) {
        RunRecord run = RunFolder.read(folder);
        Series series = one("curve", "label", run.series(), Series::label, label);
        requireSent(series.noiseOnly());
        PointResult result = at(series.points(), PointResult::x, x);
        List<Plan> plans = Experiment.parse(run.provenance().experiment()).plans();
        Plan plan = plans.stream()
                .filter(each -> each.chain().equals(series.chain().shown()))
                .findFirst()
                .orElse(plans.get(0));
        Point point = new Point(series.axis(), result.x(), series.seed());
        Chain chain = chain(plan, series.chain().shown(), catalogue, point);
        List<String> differences = ChainDifferences.between(series.chain(), chain.description());
        if (!differences.isEmpty()) {
            throw new BadInputException("the frames of '" + Names.brief(series.label()) + "' cannot be made again: "
                    + String.join("; ", differences) + ". Name the chain itself to get its frames as it is now");
        }
        return new RunFrames(chain, point, result.tally().frames(), Long.MAX_VALUE, Optional.of(result.tally()));
    }

    private static void requireSent(boolean noiseOnly) {
        if (noiseOnly) {
            throw new BadInputException("this curve sends no messages, so it has no frames to hand out; choose one"
                    + " without noise-only");
        }
    }

    private static Chain chain(Plan plan, ChainSpec spec, Catalogue catalogue, Point point) {
        Chain chain = ChainResolver.reading(catalogue, name -> InputFile.read(plan.folderOf(name), name))
                .chain(spec);
        chain.check(point.axis(), List.of(point.x()));
        return chain;
    }

    private static <T> T at(List<T> points, Function<T, Double> value, OptionalDouble x) {
        String wanted = x.isPresent() ? Numbers.format(x.getAsDouble()) : "";
        return one("point", "at", points, point -> Numbers.format(value.apply(point)), wanted);
    }

    private static <T> T one(String what, String option, List<T> all, Function<T, String> name, String wanted) {
        List<T> found = all.stream()
                .filter(each -> wanted.isEmpty() || name.apply(each).equals(wanted))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        String names =
                all.stream().limit(20).map(each -> "'" + name.apply(each) + "'").collect(Collectors.joining(", "));
        throw new BadInputException(
                all.isEmpty()
                        ? "the run has no " + what + " yet"
                        : (found.isEmpty()
                                        ? "there is no " + what + " '" + Names.brief(wanted) + "'"
                                        : "there are several " + what + "s")
                                + "; choose with the option " + option + " from " + names);
    }

    /**
     * Makes the frames, and hands them out a block at a time, as matrices with a row for each frame. The first block is
     * handed out even if it has no rows, so the columns are always known.
     */
    public Tally each(boolean onlyErrors, Consumer<List<Field>> blocks) {
        // What goes wrong with the receiver is no fault of the chain, so it must not be reported as one.
        AtomicReference<RuntimeException> trouble = new AtomicReference<>();
        Encoder encoder = chain.code().newEncoder();
        Signal codewords = Signal.of(chain.code().kind(), chain.code().length());
        try (ChainWorker worker = chain.newWorker()) {
            worker.observe((number, counted, wrong, messages, received, decisions) -> {
                long chosen = onlyErrors ? wrong : counted;
                try {
                    if (chosen != 0 || number == 0) {
                        List<Field> fields = fields(number, chosen, wrong, messages, received, decisions);
                        encoder.encode(messages, codewords);
                        fields.add(Field.of("codewords", codewords, chosen));
                        blocks.accept(fields);
                    }
                } catch (RuntimeException e) {
                    trouble.set(e);
                    throw e;
                }
            });
            Tally tally = worker.run(point, 0, frames, errors);
            if (stored.isPresent() && stored.get().bitErrors() != tally.bitErrors()) {
                throw new PluginFailure(
                        "the frames gave " + tally.bitErrors() + " bit errors, but the run counted "
                                + stored.get().bitErrors() + "; a plugin has randomness or state of its own",
                        null);
            }
            return tally;
        } catch (PluginFailure e) {
            throw Objects.requireNonNullElse(trouble.get(), e);
        }
    }

    private static List<Field> fields(
            long block, long chosen, long wrong, Bits messages, Samples received, Decisions decisions) {
        Field index = new Field("index", Field.Type.DOUBLE, Long.bitCount(chosen), 1);
        int row = 0;
        for (long left = chosen; left != 0; left &= left - 1) {
            index.set(row++, 0, (double) (block * Signal.FRAMES + Long.numberOfTrailingZeros(left)));
        }
        List<Field> fields = new ArrayList<>(List.of(
                index,
                Field.of("messages", messages, chosen),
                Field.of("llrs", received, chosen),
                Field.of("decoded", decisions.messages(), chosen),
                Field.ofFlags("wrong", wrong, chosen),
                Field.ofFlags("failed", decisions.failures(), chosen)));
        Field.ofGains(received, chosen).ifPresent(fields::add);
        return fields;
    }
}
