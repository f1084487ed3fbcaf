package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Probe;
import org.linklab.api.Resizes;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;

/** The rules for a stage. */
final class StageChecks {
    private static final int LENGTH = 128;

    private final Supplier<Stage> stages;
    private final boolean lossless;

    StageChecks(IntFunction<Stage> stages, boolean lossless) {
        this.stages = () -> stages.apply(LENGTH);
        this.lossless = lossless;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("noiseless round trip", () -> roundTrip(20)),
                new Check("extreme LLRs", () -> roundTrip(Float.POSITIVE_INFINITY)),
                new Check("independence of frames", this::frames)));
        if (lossless) {
            checks.add(new Check("no loss", this::noLoss));
        }
        if (PartChecks.offers(stages, ForwardsPriors.class)) {
            checks.add(new Check("priors", this::priors));
        }
        if (PartChecks.offers(stages, Probe.class)) {
            checks.add(new Check("measurements", () -> {
                Stage stage = stages.get();
                Samples llrs = Blocks.noisy(Blocks.llrs(send(stage), 2), 4, 2);
                receive(stage, llrs);
                PartChecks.measurements(stage, Blocks.bits(LENGTH, 1), llrs);
            }));
        }
        return checks;
    }

    /** What a stage that changes the length is to fill arrives full of other values. */
    private static Bits send(Stage stage) {
        Bits bits = Blocks.bits(LENGTH, 1);
        Optional<Resizes> resizes = stage.ability(Resizes.class);
        if (resizes.isEmpty()) {
            stage.send(bits);
            return bits;
        }
        Bits sent = Blocks.bits(resizes.get().sentLength(), 2);
        resizes.get().send(bits, sent);
        require(
                Blocks.same(bits, Blocks.bits(LENGTH, 1)),
                "your stage changes the bits that it takes; write only to those that it sends");
        return sent;
    }

    private static Samples receive(Stage stage, Samples sentLlrs) {
        Optional<Resizes> resizes = stage.ability(Resizes.class);
        Samples llrs = resizes.isEmpty()
                ? Blocks.rotated(sentLlrs, 0).samples()
                : Blocks.filled(SignalKind.LLR, LENGTH, 3).samples();
        resizes.ifPresentOrElse(own -> own.receive(sentLlrs, llrs), () -> stage.receive(llrs));
        return llrs;
    }

    private void roundTrip(float size) {
        Stage stage = stages.get();
        float[] llrs = receive(stage, Blocks.llrs(send(stage), size)).values();
        float[] truth = Blocks.llrs(Blocks.bits(LENGTH, 1), 1).values();
        require(
                IntStream.range(0, llrs.length).noneMatch(i -> Float.isNaN(llrs[i])),
                "your stage gives NaN for LLRs of size " + size);
        require(
                IntStream.range(0, llrs.length).noneMatch(i -> llrs[i] * truth[i] < 0)
                        && IntStream.range(0, llrs.length).anyMatch(i -> llrs[i] != 0),
                "your stage's receive does not undo its send; a bit that is not sent gets the LLR 0");
    }

    private void frames() {
        Samples llrs =
                Blocks.filled(SignalKind.LLR, send(stages.get()).length(), 1).samples();
        require(
                Blocks.same(
                        receive(stages.get(), Blocks.rotated(llrs, 5).samples()),
                        Blocks.rotated(receive(stages.get(), llrs), 5)),
                "two of your stages treat one frame differently; use no randomness of your own, and no other frame");
    }

    private void noLoss() {
        Stage stage = stages.get();
        Samples llrs = Blocks.filled(SignalKind.LLR, send(stage).length(), 1).samples();
        require(
                Arrays.equals(
                        Blocks.values(llrs).map(Math::abs).sorted().toArray(),
                        Blocks.values(receive(stage, llrs))
                                .map(Math::abs)
                                .sorted()
                                .toArray()),
                "your stage says that it is lossless, but changes the sizes of LLRs or their number");
    }

    private void priors() {
        Stage stage = stages.get();
        Bits sent = send(stage);
        Samples priors = Blocks.llrs(Blocks.bits(LENGTH, 1), 3);
        Samples forwarded = Blocks.filled(SignalKind.LLR, sent.length(), 4).samples();
        stage.ability(ForwardsPriors.class).orElseThrow().forward(priors, forwarded);
        require(
                Blocks.same(priors, Blocks.llrs(Blocks.bits(LENGTH, 1), 3)),
                "your stage changes the priors that it takes");
        float[] truth = Blocks.llrs(sent, 1).values();
        require(
                IntStream.range(0, truth.length).allMatch(i -> forwarded.values()[i] * truth[i] >= 0)
                        && Blocks.power(forwarded) > 0,
                "your stage's forward does not do to priors what its send does to bits");
    }
}
