package org.linklab.lab.plugins;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.lab.form.Part;
import org.linklab.library.codes.CodeSheet;
import org.linklab.simulation.experiment.Durations;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

/** What the page shows of one code. */
public final class Inspection {
    public static final double MAX_SECONDS = 60;

    /**
     * A code, and how to look at it.
     *
     * @param folder what its file names are relative to
     * @param axis the key of the quantity that sets the channel for the bit channels, and {@code x} its value
     * @param time how long words may be counted
     */
    public record Subject(Part code, String folder, String axis, String x, String time) {}

    public record Description(
            String resolved,
            int n,
            int k,
            Map<String, String> properties,
            boolean hasChannels,
            boolean hasSpectrum,
            List<String> warnings) {}

    /** Exact counts, as text since they outgrow the page's numbers, of every weight up to {@code through}. */
    public record Weights(Map<Integer, String> counts, int through, boolean whole) {}

    private final Subject subject;
    private final CodeSheet sheet;

    public Inspection(Subject subject, ChainResolver resolver) {
        this.subject = subject;
        sheet = new CodeSheet(resolver, subject.code().text());
    }

    public Description description() {
        Map<String, String> properties = new LinkedHashMap<>(sheet.details());
        properties.put("bundle", sheet.bundle());
        return new Description(
                sheet.resolved(),
                sheet.code().length(),
                sheet.code().messageBits(),
                properties,
                sheet.offers(BitChannels.class),
                sheet.offers(LinearCode.class),
                sheet.warnings());
    }

    public List<BitChannels.BitChannel> bitChannels() {
        String key =
                Names.choose("axis", subject.axis(), List.of(Axis.ERASURE.key(), Axis.EBN0.key(), Axis.ESN0.key()));
        return sheet.bitChannels(Axis.valueOf(key.toUpperCase(Locale.ROOT)), subject.x());
    }

    public Weights spectrum() {
        double seconds = Durations.parse(subject.time());
        if (seconds > MAX_SECONDS) {
            throw new BadInputException(
                    "the page counts for a minute at most; for longer, use linklab spectrum --time");
        }
        BitMatrix generator = sheet.generator();
        Spectrum spectrum =
                WeightCounter.asFarAsAllowed(generator, Watch.timeLimit(Duration.ofMillis((long) (1000 * seconds))));
        Map<Integer, String> counts = new TreeMap<>();
        spectrum.counts().tailMap(0, false).forEach((weight, count) -> counts.put(weight, count.toString()));
        return new Weights(counts, spectrum.exactThrough(), spectrum.exactThrough() >= spectrum.length());
    }
}
