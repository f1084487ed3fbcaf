package org.linklab.ldpc.bp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BitTrue;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.WordFormat;

/** Quantises each LLR that was sent, decodes, and counts what the iterations cost a circuit. */
final class FixedBpDecoder implements Decoder, NamedCounters, BitTrue {
    private final BpDecoder decoder;
    private final WordFormat input;
    private final Samples steps;
    private final Counter iterations;
    private final Map<Counter, Long> perIteration = new LinkedHashMap<>();

    /** Takes the most edges that a time step serves. */
    FixedBpDecoder(BpDecoder decoder, TannerGraph graph, WordFormat input, int length, int elements) {
        this.decoder = decoder;
        this.input = input;
        steps = new Samples(SignalKind.LLR, length);
        iterations = decoder.namedCounters().get(0);
        int[] layers = graph.runs(true, Integer.MAX_VALUE);
        perIteration.put(
                new Counter("steps"),
                IntStream.range(1, layers.length)
                        .mapToLong(i ->
                                2L * ((graph.starts[layers[i]] - graph.starts[layers[i - 1]] - 1) / elements + 1))
                        .sum());
        perIteration.put(new Counter("additions"), 2L * graph.edges() + 2L * graph.checks());
        perIteration.put(
                new Counter("comparisons"),
                IntStream.range(0, graph.checks())
                        .mapToLong(check -> Math.max(0, 2 * (graph.starts[check + 1] - graph.starts[check]) - 3))
                        .sum());
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        float[] llrs = received.values();
        float[] quantised = steps.values();
        for (int i = 0; i < llrs.length; i++) {
            quantised[i] = input.quantise(llrs[i]);
        }
        decoder.decode(steps, frames, decisions);
        perIteration.forEach((counter, cost) -> {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                counter.set(frame, cost * iterations.get(frame));
            }
        });
    }

    @Override
    public List<Counter> namedCounters() {
        return Stream.concat(Stream.of(iterations), perIteration.keySet().stream())
                .toList();
    }

    @Override
    public WordFormat input() {
        return input;
    }

    @Override
    public Map<String, String> conventions() {
        return Map.of(
                "checks",
                "the rows of describe --export alist, less those with a bit that is not sent and is in no other; a total of 0 is the bit 0");
    }
}
