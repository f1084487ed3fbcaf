package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Iterative;
import org.linklab.api.ListOutput;
import org.linklab.api.NamedCounters;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;

/** The rules for a decoder's optional abilities. Each applies only to a decoder that has the ability. */
final class AbilityChecks {
    private static final long SOME_FRAMES = 0x0124924924924924L;

    private final Code code;
    private final Supplier<Decoder> decoders;
    private final LongFunction<Samples> noisy;
    private final Bits sent;

    /** {@code noisy} gives a received block for a seed, and {@code sent} holds the messages of seed 1. */
    AbilityChecks(Code code, Supplier<Decoder> decoders, LongFunction<Samples> noisy, Bits sent) {
        this.code = code;
        this.decoders = decoders;
        this.noisy = noisy;
        this.sent = sent;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        try (Decoder decoder = decoders.get()) {
            if (!new CounterSums(decoder).namedCounters().isEmpty()) {
                checks.add(new Check("named counters", this::counters));
            }
            decoder.ability(Confidence.class)
                    .ifPresent(any -> checks.add(check("confidence", Confidence.class, this::confidence)));
            decoder.ability(SoftOutput.class)
                    .ifPresent(any -> checks.add(check("soft output", SoftOutput.class, this::soft)));
            decoder.ability(ListOutput.class)
                    .ifPresent(any -> checks.add(check("list output", ListOutput.class, this::list)));
            decoder.ability(Iterative.class).ifPresent(any -> checks.add(new Check("feedback", this::feedback)));
            decoder.ability(Probe.class).ifPresent(any -> checks.add(new Check("measurements", this::measurements)));
        } catch (RuntimeException | LinkageError e) {
            checks.add(new Check("optional abilities", () -> {
                throw e;
            }));
        }
        return checks;
    }

    private Decisions decode(Decoder decoder, long seed, long frames) {
        Decisions decisions = new Decisions(code.messageBits());
        decoder.decode(noisy.apply(seed), frames, decisions);
        return decisions;
    }

    private <A> Check check(String name, Class<A> type, BiConsumer<A, Decisions> rule) {
        return new Check(name, () -> {
            try (Decoder asked = decoders.get();
                    Decoder unasked = decoders.get()) {
                A ability = asked.ability(type).orElseThrow();
                decode(asked, 2, SOME_FRAMES);
                Decisions decisions = decode(asked, 1, Signal.ALL_FRAMES);
                require(
                        Blocks.same(
                                decisions.messages(),
                                decode(unasked, 1, Signal.ALL_FRAMES).messages()),
                        "your decoder decides differently once its " + name + " is asked for");
                rule.accept(ability, decisions);
            }
        });
    }

    private Signal codewords() {
        Signal codewords = Signal.of(code.kind(), code.length());
        code.newEncoder().encode(Blocks.rotated(sent, 0).bits(), codewords);
        return codewords;
    }

    private void measurements() {
        try (Decoder decoder = decoders.get()) {
            require(decoder.ability(Probe.class).isPresent(), "one of your decoders measures, and another does not");
            decode(decoder, 1, Signal.ALL_FRAMES);
            PartChecks.measurements(decoder, sent, codewords(), codewords(), noisy.apply(1), noisy.apply(1));
        }
    }

    /** The feedback here answers as a demapper of one bit in each symbol does, with the same LLRs again. */
    private void feedback() {
        float[] truth = Blocks.llrs(codewords().bits(), 1).values();
        float[] given = noisy.apply(1).values();
        try (Decoder decoder = decoders.get()) {
            decoder.ability(Iterative.class).orElseThrow().connect((extrinsic, frames) -> {
                require(
                        (frames & ~SOME_FRAMES) == 0,
                        "your decoder asks the demapper for frames that it was not given");
                float[] values = extrinsic.values();
                int[] asked = IntStream.range(0, values.length)
                        .filter(i -> (frames >>> (i % Signal.FRAMES) & 1) != 0)
                        .toArray();
                require(
                        Arrays.stream(asked).allMatch(i -> Float.isFinite(values[i])),
                        "your decoder gives the demapper an LLR that is not finite");
                require(
                        Arrays.stream(asked)
                                        .mapToDouble(i -> Math.signum(values[i] * truth[i]))
                                        .sum()
                                >= 0,
                        "your decoder's feedback has the wrong sign; a positive LLR means 0");
                // Without parity bits there is nothing to add.
                require(
                        code.length() > code.messageBits()
                                || Arrays.stream(asked)
                                        .allMatch(i -> Math.abs(values[i]) <= 0.01 * Math.abs(given[i]) + 0.01),
                        "your decoder's feedback holds what the demapper gave it; subtract that");
                return noisy.apply(1);
            });
            decode(decoder, 1, SOME_FRAMES);
        }
    }

    private void counters() {
        try (Decoder decoder = decoders.get()) {
            List<Counter> own = decoder.ability(NamedCounters.class)
                    .map(NamedCounters::namedCounters)
                    .orElse(List.of());
            require(
                    own.stream().map(Counter::name).distinct().count() == own.size(),
                    "two of your counters have one name");
            CounterSums sums = new CounterSums(decoder);
            List<Long> first = counts(decoder, sums, Signal.ALL_FRAMES);
            decode(decoder, 2, SOME_FRAMES);
            require(
                    first.equals(counts(decoder, sums, SOME_FRAMES)),
                    "a frame's counts depend on other frames or on earlier blocks; start each frame's counts at 0");
        }
    }

    private List<Long> counts(Decoder decoder, CounterSums sums, long frames) {
        decode(decoder, 1, frames);
        sums.clear();
        sums.add(decoder, SOME_FRAMES);
        return sums.namedCounters().stream()
                .flatMap(counter -> IntStream.range(0, Signal.FRAMES).mapToObj(counter::get))
                .toList();
    }

    private void confidence(Confidence ability, Decisions decisions) {
        long wrong = Blocks.differing(decisions.messages(), sent);
        double foretold = 0;
        double variance = 0;
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            double chance = ability.confidence(frame);
            require(chance >= 0 && chance <= 1, "your confidence is " + chance + ", but a chance lies from 0 to 1");
            foretold += 1 - chance;
            variance += chance * (1 - chance);
        }
        require(
                Math.abs(foretold - Long.bitCount(wrong)) <= 8 + 5 * Math.sqrt(variance),
                "your confidences foretell " + Check.figure(foretold) + " errors in 64 frames, but there are "
                        + Long.bitCount(wrong) + "; give the chance that the message is right");
    }

    private void soft(SoftOutput ability, Decisions decisions) {
        Samples message = new Samples(SignalKind.LLR, code.messageBits());
        Samples word = new Samples(SignalKind.LLR, code.length());
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            fill(message, frame, ability::messageLlrs);
            fill(word, frame, ability::codeLlrs);
        }
        agree("message", message, decisions.messages(), Signal.ALL_FRAMES);
        if (code.kind() == SignalKind.BITS) {
            Bits decided = new Bits(code.length());
            code.newEncoder().encode(decisions.messages(), decided);
            // A message with one wrong bit may encode to a word that is far from the one that the LLRs favour.
            agree("code", word, decided, ~Blocks.differing(decisions.messages(), sent));
        }
    }

    private static void fill(Samples llrs, int frame, BiConsumer<Integer, float[]> source) {
        float[] values = new float[llrs.length()];
        Arrays.fill(values, Float.NaN);
        source.accept(frame, values);
        llrs.write(frame, values);
    }

    private static void agree(String what, Samples llrs, Bits decided, long frames) {
        require(
                Blocks.values(llrs).noneMatch(Double::isNaN),
                "one of your " + what + " LLRs is NaN, or is not written");
        long[] signs = Blocks.signs(llrs).words();
        long differences = 0;
        for (int i = 0; i < signs.length; i++) {
            differences += Long.bitCount((signs[i] ^ decided.words()[i]) & frames);
        }
        require(
                differences <= 0.4 * signs.length * Long.bitCount(frames),
                "your " + what + " LLRs do not agree with your decisions; a positive LLR means 0");
    }

    private void list(ListOutput ability, Decisions decisions) {
        byte[] decided = new byte[code.messageBits()];
        byte[] candidate = new byte[code.messageBits()];
        for (int frame = 0; frame < Signal.FRAMES; frame++) {
            decisions.messages().read(frame, decided);
            int count = ability.candidates(frame);
            require(count > 0 || decisions.failed(frame), "a frame that did not fail has no candidate");
            Set<String> seen = new HashSet<>();
            for (int rank = 0; rank < count; rank++) {
                ability.candidate(frame, rank, candidate);
                require(seen.add(Arrays.toString(candidate)), "a frame has the same candidate twice");
                require(
                        rank > 0 || decisions.failed(frame) || Arrays.equals(candidate, decided),
                        "your first candidate is not your decision");
                require(
                        ability.metric(frame, rank) >= ability.metric(frame, Math.max(0, rank - 1)),
                        "your metrics fall or are NaN; a metric is minus a log-likelihood, and the least comes first");
            }
        }
    }
}
