package org.linklab.kernel.chain;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.linklab.api.Bits;
import org.linklab.api.Counter;
import org.linklab.api.Observation;
import org.linklab.api.Part;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** Takes the measurements of a worker's parts. They are kept as whole steps, so their sums do not depend on the batches. */
final class Probes {
    static final int FRACTION_BITS = 20;
    private static final double LIMIT = 1e6;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Source(String title, Probe probe, List<String> names, double[][] values) {}

    private final Sender sender;
    private final Activity activity;
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Signal> copies = new HashMap<>();

    @Inject
    Probes(Sender sender, Activity activity) {
        this.sender = sender;
        this.activity = activity;
    }

    /** Finds the probes of a link that has been tuned, and of the decoder. A name that is taken gets a number. */
    void attach(Link link, Receiver receiver) {
        sources.clear();
        Set<String> taken = new HashSet<>(receiver.counterNames());
        for (Map.Entry<String, Part> part :
                Stream.concat(link.parts().stream(), Stream.of(receiver.part())).toList()) {
            activity.enter(Step.COUNT, part.getKey());
            part.getValue().ability(Probe.class).ifPresent(probe -> {
                List<String> names = probe.measurements().stream()
                        .map(name -> free(Counter.checked(name), taken))
                        .toList();
                sources.add(new Source(part.getKey(), probe, names, new double[names.size()][Signal.FRAMES]));
            });
        }
    }

    private static String free(String name, Set<String> taken) {
        String free = name;
        for (int copy = 2; !taken.add(free); copy++) {
            free = name + "_" + copy;
        }
        return free;
    }

    List<String> names() {
        return sources.stream().flatMap(source -> source.names.stream()).toList();
    }

    /** Measures a block that has just been decoded. */
    void measure(Link link, Samples decoderInput, long frames) {
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            activity.enter(Step.COUNT, source.title);
            source.probe.measure(new View(link, decoderInput), frames, source.values);
            for (double[] values : source.values) {
                for (long left = frames; left != 0; left &= left - 1) {
                    double value = values[Long.numberOfTrailingZeros(left)];
                    if (!(Math.abs(value) <= LIMIT)) {
                        throw new PluginFailure(
                                source.title + " measured " + value + ", but a measurement lies from -1e6 to 1e6",
                                null);
                    }
                }
            }
            activity.enter(Step.COUNT);
        }
    }

    /** Adds what was measured, for some frames of the last block. */
    void count(long frames, Counters counters) {
        for (int s = 0; s < sources.size(); s++) {
            Source source = sources.get(s);
            for (int i = 0; i < source.values.length; i++) {
                counters.addMeasurement(source.names.get(i), source.values[i], frames);
            }
        }
    }

    private final class View implements Observation {
        private final Link link;
        private final Samples decoderInput;

        View(Link link, Samples decoderInput) {
            this.link = link;
            this.decoderInput = decoderInput;
        }

        private Signal copy(String role, Signal original) {
            if (original instanceof Samples samples) {
                Signal copy = copies.computeIfAbsent(role, key -> new Samples(samples.shape()));
                copy.samples().copyFrom(samples);
                return copy;
            }
            Signal copy = copies.computeIfAbsent(role, key -> new Bits(original.length()));
            System.arraycopy(original.bits().words(), 0, copy.bits().words(), 0, copy.length());
            return copy;
        }

        @Override
        public Bits messages() {
            return copy("messages", sender.messages()).bits();
        }

        @Override
        public Signal codewords() {
            return copy("codewords", sender.codewords());
        }

        @Override
        public Signal sent() {
            return copy("sent", link.sent());
        }

        @Override
        public Samples received() {
            return copy("received", link.received()).samples();
        }

        @Override
        public Samples decoderInput() {
            return copy("decoder input", decoderInput).samples();
        }
    }
}
