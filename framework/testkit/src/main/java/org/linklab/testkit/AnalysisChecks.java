package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.LinkModel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Signal;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.analysis.Draws;
import org.linklab.api.analysis.Estimator;
import org.linklab.api.analysis.MethodFactory;
import org.linklab.api.analysis.Replica;
import org.linklab.api.analysis.Trial;

/** The rules for bounds and for methods. */
final class AnalysisChecks {
    private static final int REPLICAS = 40;
    /** The toy chain loses a frame if its first noise value is below minus this. */
    private static final double THRESHOLD = 3;
    /** Q(3). */
    private static final double LOSS_RATE = 1.3498980e-3;

    private AnalysisChecks() {}

    static List<Check> bound(BoundFactory factory) {
        List<Check> checks = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            checks.add(new Check(
                    "values against " + axis.key(),
                    () -> factory.fit(LinkModel.plain(128, 64, axis), axis)
                            .filter(bound -> bound.refusal().isEmpty())
                            .ifPresent(bound -> values(bound, axis))));
        }
        return checks;
    }

    private static void values(Bound bound, Axis axis) {
        double last = 1;
        for (int step = 0; step < 3; step++) {
            double x = switch (axis) {
                case EBN0 -> step;
                case ESN0 -> step - 3;
                case ERASURE -> 0.5 - 0.05 * step;
                case CROSSOVER -> 0.11 - 0.02 * step;
            };
            double bler = bound.bler(x).orElse(last);
            require(
                    bler >= 0 && bler <= last,
                    "your bound is " + bler + " at " + x
                            + ", but it must lie from 0 to 1, and fall as the channel gets better");
            require(bler == bound.bler(x).orElse(last), "your bound gives two values for one point; seed any sampling");
            last = bler;
        }
    }

    static List<Check> method(MethodFactory factory, Arguments arguments) {
        Supplier<Estimator> estimators =
                () -> factory.create(new Repetition(), LinkModel.plain(2, 1, Axis.EBN0), arguments);
        return List.of(
                new Check(
                        "determinism",
                        () -> require(
                                Stream.generate(() -> replica(estimators.get(), 1))
                                                .limit(2)
                                                .distinct()
                                                .count()
                                        == 1,
                                "two replicas with the same random numbers differ; use only the RandomSource that is given")),
                new Check("no bias", () -> {
                    Estimator estimator = estimators.get();
                    double[] values = IntStream.range(0, REPLICAS)
                            .mapToDouble(seed -> replica(estimator, seed) / LOSS_RATE)
                            .toArray();
                    double mean = Arrays.stream(values).average().orElseThrow();
                    double error = Math.sqrt(Arrays.stream(values)
                                    .map(value -> (value - mean) * (value - mean))
                                    .sum()
                            / (REPLICAS - 1)
                            / REPLICAS);
                    require(
                            Math.abs(mean - 1) <= 0.01 + 5 * error,
                            "on a chain whose error rate is known, your replicas give " + Check.figure(mean)
                                    + " times that rate");
                }));
    }

    private static double replica(Estimator estimator, long seed) {
        return estimator
                .replica(new Threshold(), 1, Blocks.random(seed))
                .figures()
                .getOrDefault(Replica.BLER, Double.NaN);
    }

    private static final class Repetition implements Code {
        @Override
        public int messageBits() {
            return 1;
        }

        @Override
        public int length() {
            return 2;
        }

        @Override
        public Encoder newEncoder() {
            return (messages, codewords) -> Arrays.fill(codewords.bits().words(), messages.words()[0]);
        }
    }

    private static final class Threshold implements Trial {
        @Override
        public OperatingPoint point() {
            return new OperatingPoint(Axis.EBN0, 10 * Math.log10(THRESHOLD * THRESHOLD / 2), 0.5);
        }

        @Override
        public void stillWorking() {}

        @Override
        public Draws newDraws() {
            return new Draws(1, 2, 0);
        }

        @Override
        public long lost(Draws draws) {
            return IntStream.range(0, Signal.FRAMES)
                    .filter(frame -> draws.noise[frame] < -THRESHOLD)
                    .mapToLong(frame -> 1L << frame)
                    .sum();
        }

        @Override
        public List<Optional<Loss>> losses(Draws draws) {
            Loss loss = new Loss(BitSet.valueOf(new long[] {1}), 2, false, Double.NaN, false);
            return IntStream.range(0, Signal.FRAMES)
                    .mapToObj(frame -> Optional.of(loss).filter(any -> draws.noise[frame] < -THRESHOLD))
                    .toList();
        }

        @Override
        public double[] favour(Draws draws, List<BitSet> differences, RandomSource random) {
            return DoubleStream.generate(() -> Double.NaN).limit(Signal.FRAMES).toArray();
        }
    }
}
