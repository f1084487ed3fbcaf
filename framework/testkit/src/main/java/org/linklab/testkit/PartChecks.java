package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.linklab.api.Bits;
import org.linklab.api.Counter;
import org.linklab.api.Observation;
import org.linklab.api.Part;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** The rules for what any part of a chain may offer. */
final class PartChecks {
    private static final long SOME_FRAMES = 0x0124924924924924L;

    private record Seen(Bits messages, Signal codewords, Signal sent, Samples received, Samples decoderInput)
            implements Observation {}

    private PartChecks() {}

    /** Returns whether a part has an ability. Other rules report one that cannot be made. */
    static boolean offers(Supplier<? extends Part> part, Class<?> ability) {
        try {
            return part.get().ability(ability).isPresent();
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
    }

    /** Checks the probe of a modulator, a channel or a stage that has just worked on a block. */
    static void measurements(Part part, Signal sent, Samples received) {
        Bits bits = sent instanceof Bits own ? own : Blocks.bits(sent.length(), 1);
        measurements(part, bits, bits, sent, received, Blocks.noisy(Blocks.llrs(bits, 2), 4, 2));
    }

    static void measurements(
            Part part, Bits messages, Signal codewords, Signal sent, Samples received, Samples decoderInput) {
        Probe probe = part.ability(Probe.class).orElseThrow();
        List<String> names = probe.measurements();
        names.forEach(Counter::checked);
        require(Set.copyOf(names).size() == names.size(), "two of your measurements have one name");
        Seen block = new Seen(messages, codewords, sent, received, decoderInput);
        double[][] all = measure(probe, block, Signal.ALL_FRAMES);
        double[][] some = measure(probe, block, SOME_FRAMES);
        for (int i = 0; i < all.length; i++) {
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                require(
                        Math.abs(all[i][frame]) <= 1e6,
                        "your measurement " + names.get(i) + " is " + all[i][frame]
                                + " or is not written; it must lie from -1e6 to 1e6");
                require(
                        (SOME_FRAMES >>> frame & 1) == 0
                                || Math.abs(all[i][frame] - some[i][frame]) <= 1e-6 * Math.abs(all[i][frame]),
                        "your measurement " + names.get(i) + " of a frame depends on other frames");
            }
        }
    }

    private static double[][] measure(Probe probe, Observation block, long frames) {
        double[][] values = new double[probe.measurements().size()][Signal.FRAMES];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        probe.measure(block, frames, values);
        return values;
    }
}
