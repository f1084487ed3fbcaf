package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.List;
import java.util.function.IntFunction;
import org.linklab.api.Bits;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;

/** The rules for a stage. */
final class StageChecks {
    private static final int LENGTH = 128;

    private final IntFunction<Stage> stages;

    StageChecks(IntFunction<Stage> stages) {
        this.stages = stages;
    }

    List<Check> all() {
        return List.of(
                new Check("noiseless round trip", () -> roundTrip(20)),
                new Check("extreme LLRs", () -> roundTrip(Float.POSITIVE_INFINITY)),
                new Check("independence of frames", this::frames));
    }

    private void roundTrip(float size) {
        Stage stage = stages.apply(LENGTH);
        Bits bits = Blocks.bits(LENGTH, 1);
        stage.send(bits);
        Samples llrs = Blocks.llrs(bits, size);
        stage.receive(llrs);
        require(Blocks.values(llrs).noneMatch(Double::isNaN), "your stage gives NaN for LLRs of size " + size);
        require(Blocks.same(Blocks.signs(llrs), Blocks.bits(LENGTH, 1)), "your stage's receive does not undo its send");
    }

    private void frames() {
        Samples llrs = Blocks.filled(SignalKind.LLR, LENGTH, 1).samples();
        Samples moved = Blocks.rotated(llrs, 5).samples();
        stages.apply(LENGTH).receive(llrs);
        stages.apply(LENGTH).receive(moved);
        require(
                Blocks.same(moved, Blocks.rotated(llrs, 5)),
                "two of your stages treat one frame differently; use no randomness of your own, and no other frame");
    }
}
