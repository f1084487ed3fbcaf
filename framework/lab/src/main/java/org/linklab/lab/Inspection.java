package org.linklab.lab;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.linklab.analysis.spectrum.Spectrum;
import org.linklab.analysis.spectrum.Watch;
import org.linklab.analysis.spectrum.WeightCounter;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.simulation.experiment.Durations;

/** What the page shows of one code. */
final class Inspection {
    static final double MAX_SECONDS = 60;

    /**
     * A code, and how to look at it.
     *
     * @param folder what its file names are relative to
     * @param axis the key of the quantity that sets the channel for the bit channels, and {@code x} its value
     * @param time how long words may be counted
     */
    record Subject(Part code, String folder, String axis, String x, String time) {}

    record Description(
            String resolved,
            int n,
            int k,
            Map<String, String> properties,
            boolean hasChannels,
            boolean hasSpectrum,
            List<String> warnings) {}

    /** Exact counts, as text since they outgrow the page's numbers, of every weight up to {@code through}. */
    record Weights(Map<Integer, String> counts, int through, boolean whole) {}

    private final Subject subject;
    private final ChainResolver resolver;
    private final Component<CodeFactory> part;
    private final Code code;

    Inspection(Subject subject, ChainResolver resolver) {
        this.subject = subject;
        this.resolver = resolver;
        part = resolver.component(PluginKind.CODE, subject.code().text());
        code = resolver.code(subject.code().text());
    }

    Description description() {
        return part.call(factory -> {
            Map<String, String> properties = new LinkedHashMap<>();
            properties.put("codeword", code.kind().words());
            properties.putAll(code.properties());
            properties.put("default decoder", code.defaultDecoder());
            properties.put("decoders", String.join(" ", resolver.decodersFor(code)));
            properties.put(
                    "bundle",
                    part.plugin().bundle().name() + " " + part.plugin().bundle().version());
            return new Description(
                    part.arguments().resolved().toString(),
                    code.length(),
                    code.messageBits(),
                    properties,
                    code.view(BitChannels.class).isPresent(),
                    code.view(LinearCode.class).isPresent(),
                    resolver.warnings());
        });
    }

    List<BitChannels.BitChannel> bitChannels() {
        String key =
                Names.choose("axis", subject.axis(), List.of(Axis.ERASURE.key(), Axis.EBN0.key(), Axis.ESN0.key()));
        Axis axis = Axis.valueOf(key.toUpperCase(Locale.ROOT));
        double x = axis.decibels() ? Numbers.real(subject.x(), -100, 100) : Numbers.real(subject.x(), 0, 1);
        OperatingPoint point = new OperatingPoint(axis, x, (double) code.messageBits() / code.length());
        return part.call(factory -> code.view(BitChannels.class)
                .orElseThrow(() -> new BadInputException("it has no bit channels"))
                .bitChannels(point));
    }

    Weights spectrum() {
        double seconds = Durations.parse(subject.time());
        if (seconds > MAX_SECONDS) {
            throw new BadInputException(
                    "the page counts for a minute at most; for longer, use linklab spectrum --time");
        }
        BitMatrix generator = part.call(factory -> WeightCounter.generatorOf(code));
        Spectrum spectrum =
                WeightCounter.asFarAsAllowed(generator, Watch.timeLimit(Duration.ofMillis((long) (1000 * seconds))));
        Map<Integer, String> counts = new TreeMap<>();
        spectrum.counts().tailMap(0, false).forEach((weight, count) -> counts.put(weight, count.toString()));
        return new Weights(counts, spectrum.exactThrough(), spectrum.exactThrough() >= spectrum.length());
    }
}
