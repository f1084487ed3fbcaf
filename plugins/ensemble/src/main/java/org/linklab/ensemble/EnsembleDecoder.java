package org.linklab.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Counter;
import org.linklab.api.CounterSums;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;
import org.linklab.polar.ListOptions;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.Precoder;

/** Runs SC on each permutation of the LLRs, and keeps the likeliest of the words that pass the CRC. */
final class EnsembleDecoder implements Decoder, NamedCounters {
    private static final float CERTAIN = 1e30f;

    private final PolarStructure code;
    private final List<int[]> permutations;
    private final Decoder sc;
    private final Encoder plainEncoder;
    private final CounterSums counters;
    private final Samples permuted;
    private final Decisions found;
    private final Decisions candidate;
    private final Bits word;
    private final long[] inputs;
    private final long[] data;
    private final long[] checked;
    private final double[] costs = new double[Signal.FRAMES];
    private final double[] least = new double[Signal.FRAMES];

    EnsembleDecoder(PolarStructure code, List<int[]> permutations, boolean exact) {
        this.code = code;
        this.permutations = permutations;
        int[] free = IntStream.range(0, code.sent()).filter(code::isFree).toArray();
        // The CRC is not invariant, so SC sees the code without it.
        PolarStructure plain =
                new PolarStructure(free.length, OuterCheck.of(Crc.NONE), Precoder.placing(free), code.matching());
        sc = PolarDecoders.list(PolarCode.of(plain, Map.of()), new ListOptions(1, exact, false));
        plainEncoder = plain.newEncoder();
        counters = new CounterSums(sc);
        permuted = new Samples(SignalKind.LLR, code.sent());
        found = new Decisions(free.length);
        candidate = new Decisions(code.messageBits());
        word = new Bits(code.sent());
        inputs = new long[code.sent()];
        data = new long[free.length];
        checked = new long[free.length];
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        counters.clear();
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        decisions.setFailures(Signal.ALL_FRAMES);
        for (int[] sources : permutations) {
            for (int j = 0; j < sources.length; j++) {
                System.arraycopy(
                        received.values(),
                        sources[j] * Signal.FRAMES,
                        permuted.values(),
                        j * Signal.FRAMES,
                        Signal.FRAMES);
            }
            sc.decode(permuted, frames, found);
            counters.add(sc, frames);
            plainEncoder.encode(found.messages(), word);
            readCandidate(sources);
            measure();
            long better = 0;
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                if (candidate.failed(frame) == decisions.failed(frame)
                        ? costs[frame] < least[frame]
                        : decisions.failed(frame)) {
                    least[frame] = costs[frame];
                    better |= 1L << frame;
                }
            }
            decisions.take(candidate, better);
        }
    }

    private void readCandidate(int[] sources) {
        for (int j = 0; j < sources.length; j++) {
            inputs[sources[j]] = word.words()[j];
        }
        PolarTransform.apply(inputs, inputs.length);
        code.readData(inputs, data);
        System.arraycopy(data, 0, checked, 0, data.length);
        code.check().append(checked, code.messageBits());
        long failures = 0;
        for (int i = code.messageBits(); i < data.length; i++) {
            failures |= data[i] ^ checked[i];
        }
        System.arraycopy(data, 0, candidate.messages().words(), 0, code.messageBits());
        candidate.setFailures(failures);
    }

    /** A word costs the magnitudes of the LLRs that it goes against. */
    private void measure() {
        Arrays.fill(costs, 0);
        float[] llrs = permuted.values();
        for (int j = 0; j < word.length(); j++) {
            long bits = word.words()[j];
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                int agreeing =
                        Float.floatToRawIntBits(llrs[j * Signal.FRAMES + frame]) ^ ((int) (bits >>> frame) << 31);
                costs[frame] +=
                        Math.min(CERTAIN, Float.intBitsToFloat(agreeing & Integer.MAX_VALUE & (agreeing >> 31)));
            }
        }
    }

    @Override
    public List<Counter> namedCounters() {
        return counters.namedCounters();
    }
}
