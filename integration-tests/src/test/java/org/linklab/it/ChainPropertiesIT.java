package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;

/** What must hold for any chain. {@code -Dlinklab.chains=3000} draws more than the quick sample. */
class ChainPropertiesIT extends InstalledPlugins {
    private static final int FRAMES = 128;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("linklab.chains", 60));
    }

    private Tally run(ChainSpec spec, Point point) {
        try (ChainWorker worker = resolver.chain(spec).newWorker()) {
            return worker.run(point, 0, FRAMES, Long.MAX_VALUE);
        }
    }

    private static ChainSpec with(ChainSpec spec, String decoder, String stage, String harq) {
        List<String> stages = Stream.concat(
                        spec.stages().stream(), Stream.of(stage).filter(text -> !text.isEmpty()))
                .toList();
        return new ChainSpec(spec.code(), decoder, spec.modulator(), spec.channel(), stages, harq);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLawsOfCodingHold(long seed) {
        RandomChains draw = new RandomChains(seed);
        RandomChains.Link link = draw.link();
        ChainSpec spec = buildable(draw, link);
        Point point = new Point(link.axis(), draw.point(link), seed);
        String what = spec + " at " + point;
        Tally tally = run(spec, point);
        Chain chain = resolver.chain(spec);

        assertThat(run(spec, new Point(link.axis(), link.perfect(), seed)).blockErrors())
                .as("without noise: " + what)
                .isZero();
        noCurveBeatsItsConverse(chain, point, tally, what);
        Tally poorer = run(
                with(
                        spec,
                        spec.decoder(),
                        draw.pick(List.of("quantiser:bits=1,clip=2", "quantiser:bits=16,clip=40")),
                        ""),
                point);
        assertThat((double) (tally.blockErrors() - poorer.blockErrors()))
                .as("errors saved by throwing information away: " + what)
                .isLessThan(1 + 4 * Math.sqrt((double) (tally.blockErrors() + poorer.blockErrors())));
        if (chain.code().messageBits() <= 16
                || chain.code().length() - chain.code().messageBits() <= 7) {
            mlIsNeverBeaten(spec, point, tally, what);
        }
        wrappersKeepDecisionsAndCounters(chain, spec, point, tally, what);
        try (ChainWorker worker = chain.newWorker()) {
            Tally late = worker.run(point, 37, FRAMES - 37, Long.MAX_VALUE);
            assertThat(worker.run(point, 0, 37, Long.MAX_VALUE).plus(late))
                    .as("in two parts: " + what)
                    .isEqualTo(tally);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUnusualChainIsRefusedCleanlyOrRunsAndItsWarningsCanBeFollowed(long seed) {
        ChainSpec spec = new RandomChains(seed).unusual();
        Chain chain;
        try {
            chain = resolver.chain(spec);
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .as("the refusal of " + spec)
                    .contains(": ")
                    .doesNotContain("Exception", "null");
            return;
        }
        for (String warning : chain.warnings()) {
            Advice.followed(spec, warning)
                    .ifPresent(mended -> assertThat(resolver.chain(mended).warnings())
                            .as("after following a warning on " + spec)
                            .doesNotContain(warning));
        }
        // With its defaults written out, a chain draws fewer warnings, and must be the same chain.
        Axis axis = switch (spec.channel()) {
            case "bec" -> Axis.ERASURE;
            case "bsc" -> Axis.CROSSOVER;
            default -> Axis.EBN0;
        };
        Point point = new Point(axis, axis.decibels() ? 4 : 0.05, seed);
        assertThat(run(chain.description().resolved(), point))
                .as("with the defaults written out: " + spec)
                .isEqualTo(run(spec, point));
    }

    private ChainSpec buildable(RandomChains draw, RandomChains.Link link) {
        for (int tries = 1; ; tries++) {
            RandomChains.Family family = draw.family();
            ChainSpec spec = new ChainSpec(
                    family.code(), draw.pick(family.decoders()), link.modulator(), link.channel(), draw.stages(), "");
            try {
                resolver.chain(spec);
                return spec;
            } catch (BadInputException e) {
                assertThat(tries)
                        .as("refusals in a row, the last being: " + e.getMessage())
                        .isLessThan(6);
            }
        }
    }

    private void noCurveBeatsItsConverse(Chain chain, Point point, Tally tally, String what) {
        for (String name : List.of("meta_converse", "bec_converse")) {
            BoundFit.of(Bounds.in(catalogue).named(name), chain.description(), point.axis())
                    .filter(fit -> fit.refusal().isEmpty())
                    .ifPresent(fit -> fit.bound()
                            .bler(point.x())
                            .ifPresent(limit -> assertThat((double) tally.blockErrors())
                                    .as("errors, against the converse: " + what)
                                    .isGreaterThan(limit * FRAMES - 1 - 5 * Math.sqrt(limit * (1 - limit) * FRAMES))));
        }
    }

    private void mlIsNeverBeaten(ChainSpec spec, Point point, Tally other, String what) {
        Tally ml = run(with(spec, "ml", "", ""), point);
        assertThat(ml.mlErrors())
                .as("frames in which ml found a likelier word: " + what)
                .isGreaterThanOrEqualTo(other.mlErrors());
        // Max-log LLRs are linear in the sample, so those of one symbol can cancel exactly, and two words then tie.
        if (point.axis().decibels() && !spec.modulator().contains("max-log")) {
            assertThat(ml.mlErrors())
                    .as("errors of ml in which its word was the likelier: " + what)
                    .isEqualTo(ml.blockErrors());
        }
    }

    private void wrappersKeepDecisionsAndCounters(Chain chain, ChainSpec spec, Point point, Tally tally, String what) {
        String decoder = chain.description().shown().decoder();
        Tally twice = run(with(spec, "fallback:first=(" + decoder + "),then=(" + decoder + ")", "", ""), point);
        assertThat(twice.bitErrors()).as("bit errors under fallback: " + what).isEqualTo(tally.bitErrors());
        boolean byCrc = chain.code().checkBits() > 0;
        Tally harq = run(with(spec, decoder, "", "chase:rounds=2,ack=" + (byCrc ? "crc" : "ideal")), point);
        assertThat(harq.errorsAfterRound().get(0))
                .as("errors of the first round: " + what)
                .isEqualTo(tally.blockErrors());
        assertThat(harq.channelUses())
                .as("a second round for each error that the acknowledgement sees: " + what)
                .isEqualTo(chain.description().channelUses()
                        * (FRAMES + (byCrc ? tally.detectedErrors() : tally.blockErrors())));
        for (Tally wrapped : List.of(twice, harq)) {
            assertThat(wrapped.counters().keySet())
                    .as("counters: " + what)
                    .containsAll(tally.counters().keySet());
            tally.counters()
                    .forEach((name, counter) -> assertThat(
                                    wrapped.counters().get(name).sum())
                            .as(name + ": " + what)
                            .isGreaterThanOrEqualTo(counter.sum()));
        }
    }
}
