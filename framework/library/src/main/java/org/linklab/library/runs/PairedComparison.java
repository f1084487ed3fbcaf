package org.linklab.library.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.linklab.analysis.compare.PairedRun;
import org.linklab.analysis.compare.Pairing;
import org.linklab.analysis.compare.Verdict;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.library.frames.Differences;
import org.linklab.report.Table;
import org.linklab.report.figure.Legends;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Sweep;

/** Compares the two chains of an experiment at each of its points. */
public final class PairedComparison {
    public static final double DEFAULT_PRECISION = 0.1;

    /** The outcome at one point. */
    public record Outcome(double x, Pairing pairing, String verdict) {}

    private final ResolvedExperiment.Entry first;
    private final ResolvedExperiment.Entry second;
    private final List<String> names;

    /** Takes an experiment of two chains, or throws {@link BadInputException}. */
    public PairedComparison(ResolvedExperiment resolved) {
        resolved.requireWhole();
        if (resolved.entries().size() != 2) {
            throw new BadInputException("compare takes two chains, but here "
                    + (resolved.entries().size() == 1
                            ? "is 1"
                            : "are " + resolved.entries().size())
                    + "; give one code and two decoders, or two codes and one decoder, or a file of two chains"
                    + resolved.skipped().stream()
                            .map(reason -> "; " + reason)
                            .findFirst()
                            .orElse(""));
        }
        first = resolved.entries().get(0);
        second = resolved.entries().get(1);
        Plan a = first.plan();
        Plan b = second.plan();
        if (a.seed() != b.seed() || !a.sweep().equals(b.sweep()) || a.noiseOnly() || b.noiseOnly()) {
            throw new BadInputException(
                    "compare sends both chains the same frames; give them the same seed and points, and leave out noise-only");
        }
        if (a.stop().rare() || b.stop().rare() || a.sweep().goal() != Sweep.Goal.ALL) {
            throw new BadInputException(
                    "compare counts errors at the given points; leave out method, stop-bler and find-bler");
        }
        names = Legends.distinct(List.of(first.emptySeries(), second.emptySeries()));
    }

    /** Returns the labels of the first chain and the second. */
    public List<String> labels() {
        return List.of(first.plan().labelOrDefault(), second.plan().labelOrDefault());
    }

    /** Runs every point to its verdict, or to the first chain's limit of frames or time, while {@code proceed} allows. */
    public List<Outcome> run(BatchRunner runner, double precision, Predicate<Pairing> proceed) {
        Plan plan = first.plan();
        List<Outcome> outcomes = new ArrayList<>();
        for (double x : plan.sweep().points()) {
            long start = System.nanoTime();
            double seconds = plan.stop().seconds();
            Pairing pairing = new PairedRun(runner, first.chain(), second.chain(), plan.at(x), precision)
                    .run(
                            plan.stop().frames(),
                            now -> proceed.test(now) && (seconds == 0 || (System.nanoTime() - start) * 1e-9 < seconds));
            outcomes.add(new Outcome(x, pairing, Verdict.sentence(pairing, names.get(0), names.get(1))));
        }
        return outcomes;
    }

    /** Returns the frames on which the two decoders' outputs differ, and tells {@code notes} how many it looked at. */
    public Table differences(BooleanSupplier proceed, Consumer<String> notes) {
        Plan plan = first.plan();
        Differences found = new Differences();
        for (double x : plan.sweep().points()) {
            long start = System.nanoTime();
            int before = found.table().rows().size();
            double seconds = plan.stop().seconds();
            long seen = found.search(
                    first.chain(),
                    second.chain(),
                    plan.at(x),
                    plan.stop().frames(),
                    () -> proceed.getAsBoolean() && (seconds == 0 || (System.nanoTime() - start) * 1e-9 < seconds));
            notes.accept("At " + Numbers.format(x) + ", "
                    + (found.table().rows().size() - before) + " of " + seen + " frames differ.");
        }
        return found.table();
    }

    /** Returns a row for each point. The ratio is the first chain's BLER over the second's. */
    public static Table table(List<Outcome> outcomes) {
        Table table = new Table(
                "x", "frames", "both", "only_first", "only_second", "ratio", "ratio_low", "ratio_high", "verdict");
        for (Outcome outcome : outcomes) {
            Pairing pairing = outcome.pairing();
            table.add(
                    outcome.x(),
                    pairing.frames(),
                    pairing.both(),
                    pairing.onlyFirst(),
                    pairing.onlySecond(),
                    Table.Figure.of("%.5g", pairing.ratio()),
                    Table.Figure.of("%.5g", pairing.low()),
                    Table.Figure.of("%.5g", pairing.high()),
                    outcome.verdict());
        }
        return table;
    }
}
