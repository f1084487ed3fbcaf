package org.linklab.kernel.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.kernel.Catalogue;

class LinkTest {
    private static final Point AT_0_DB = new Point(Axis.EBN0, 0, 1);

    private final Toys.Signs signs = new Toys.Signs("signs");
    private final Toys.Signs loop = new Toys.Signs("loop");
    private final Toys.Piloted piloted = new Toys.Piloted("piloted");
    private final ChainResolver resolver = new ChainResolver(
            Catalogue.of(
                    new Toys.Uncoded(),
                    signs,
                    loop,
                    piloted,
                    new Toys.Piloted("needy"),
                    new Toys.Wire("wire"),
                    new Toys.Wire("long"),
                    new Toys.Twice(),
                    new Toys.Rounds()),
            Path.of(""));

    private Tally run(String decoder, String harq, long first, long frames, String... stages) {
        try (ChainWorker worker = resolver.chain(
                        new ChainSpec("four", decoder, "piloted", "wire", List.of(stages), harq))
                .newWorker()) {
            return worker.run(AT_0_DB, first, frames, Long.MAX_VALUE);
        }
    }

    /** N0/2 is the frame's energy over 2 K at 0 dB: 4 bits and the pilot have 8, and with each bit twice 12. */
    @Test
    void pilotsAndRepeatedBitsAreChargedToTheMessage() {
        assertThat(run("signs", "", 0, 64).counters().get("variance").mean()).isEqualTo(1);
        Tally twice = run("signs", "", 0, 64, "twice");
        assertThat(twice.counters().get("variance").mean()).isEqualTo(1.5);
        assertThat(twice.blockErrors()).isZero();
        assertThat(signs.firstLlrs).containsExactly(1f, 2f);
    }

    @Test
    void measurementsDoNotDependOnTheBatches() {
        assertThat(run("signs", "", 0, 37).plus(run("signs", "", 37, 163))).isEqualTo(run("signs", "", 0, 200));
    }

    @ParameterizedTest
    @CsvSource({
        "signs, needy, wire, , needs the side information 'taps'",
        "signs, piloted, long, , puts out 6 real samples",
        "loop, piloted, wire, twice, the stage twice passes no priors on"
    })
    void partsThatDoNotMeetAreRefusedBeforeAnythingRuns(
            String decoder, String modulator, String channel, String stage, String reason) {
        assertThatThrownBy(() -> resolver.chain(new ChainSpec(
                        "four", decoder, modulator, channel, stage == null ? List.of() : List.of(stage), "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void harqAddsTheCopiesOfABitAndEndsWhenTheDecoderIsContent() {
        Tally tally = run("signs", "rounds", 0, 10);
        assertThat(signs.firstLlrs).containsExactly(1f, 2f);
        assertThat(tally.errorsAfterRound()).containsExactly(10L, 0L, 0L);
        assertThat(tally.channelUses())
                .as("3 and 2 bits, each round with its pilot")
                .isEqualTo(10 * (4 + 3));
    }

    /** The decoder's prior is 7, and the other round's copy of the first bit adds its LLR of +1 or -1. */
    @Test
    void underHarqEachRoundIsDemappedAgainWithWhatTheOthersSay() {
        assertThat(run("loop", "rounds", 0, 1).blockErrors()).isZero();
        assertThat(piloted.priorsSeen.stream().map(prior -> Math.abs(prior - 7)))
                .containsExactly(0f, 1f, 1f);
        assertThat(loop.firstLlrs).containsExactly(1f, 2f);
    }
}
