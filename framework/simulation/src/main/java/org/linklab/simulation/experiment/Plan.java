package org.linklab.simulation.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Spec;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.results.Estimation;

/**
 * One curve to be measured.
 *
 * @param label the user's, or empty
 * @param folder what file names are relative to
 * @param typed the parts of the chain that came from flags; their file names are relative to the working folder
 * @param place where the chain was written, for messages; empty for flags
 * @param varied the values of a sweep, by parameter; they replace the chain's own when it is built
 * @param noiseOnly whether nothing is sent, so that false alarms are counted in place of errors
 * @param settings those that have no field here, as they were written
 */
public record Plan(
        String label,
        ChainSpec chain,
        Sweep sweep,
        StopRule stop,
        long seed,
        Path folder,
        String typed,
        String place,
        Map<String, String> varied,
        boolean noiseOnly,
        Map<String, String> settings) {
    /** Ends the default label of a curve of false alarms. */
    public static final String NOISE_ONLY = ", noise only";
    /** Longer default labels, as from a set that is written out, are cut and told apart by a hash. */
    private static final int LONGEST_DEFAULT = 200;

    /** A label is made to end in the varied values, so that each curve of a sweep has its own. */
    public Plan {
        varied = Collections.unmodifiableMap(new LinkedHashMap<>(varied));
        if (!label.isEmpty() && Variation.plain(label, varied).equals(label)) {
            label += Variation.suffix(varied);
        }
    }

    /** Makes a plan for block errors that is part of no sweep. */
    public Plan(
            String label,
            ChainSpec chain,
            Sweep sweep,
            StopRule stop,
            long seed,
            Path folder,
            String typed,
            String place) {
        this(label, chain, sweep, stop, seed, folder, typed, place, Map.of(), false, Map.of());
    }

    public Plan labelled(String text) {
        return new Plan(text, chain, sweep, stop, seed, folder, typed, place, varied, noiseOnly, settings);
    }

    /** Returns this for another chain, all of whose file names are relative to one folder. */
    public Plan of(ChainSpec other, Path base) {
        return new Plan(label, other, sweep, stop, seed, base, "", "", varied, noiseOnly, settings);
    }

    public Plan to(Sweep points, StopRule rule) {
        return new Plan(label, chain, points, rule, seed, folder, typed, place, varied, noiseOnly, settings);
    }

    /** Returns this with the settings of an earlier plan where it has none. */
    public Plan after(Plan earlier) {
        Map<String, String> both = new HashMap<>(earlier.settings);
        both.putAll(settings);
        return new Plan(label, chain, sweep, stop, seed, folder, typed, place, varied, noiseOnly, both);
    }

    /** Returns a setting that has no field here, if it was given. */
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(settings.get(key.word())).map(key.parser());
    }

    /** Returns the method that estimates its rare errors; empty if they are only counted. */
    public String method() {
        return stop.rare() ? find(Key.METHOD).orElse(Estimation.RARE) : "";
    }

    /** Returns its varied values, as the key vary takes them. */
    List<String> variations() {
        return varied.entrySet().stream()
                .map(entry -> entry.getKey().equals(sweep.axis().key())
                        ? entry.getKey() + "=" + Ranges.write(sweep.points())
                        : new Variation(entry.getKey(), List.of(entry.getValue()), false).toString())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns what decides the frames at a value on the axis. */
    public Point at(double x) {
        return new Point(sweep.axis(), x, seed, noiseOnly);
    }

    /** Returns the folder that a file name in this chain is relative to. */
    public Path folderOf(String fileName) {
        return typed.contains(fileName) ? Path.of("") : folder;
    }

    /** Returns the user's label, or else one made of the parts that the user wrote. */
    public String labelOrDefault() {
        if (!label.isEmpty()) {
            return label;
        }
        ChainSpec fixed = VariedChain.without(chain, varied);
        String whole = Stream.of(
                        List.of(fixed.code(), fixed.decoder(), fixed.modulator(), fixed.channel()),
                        fixed.stages(),
                        List.of(fixed.harq()))
                .flatMap(List::stream)
                .filter(part -> !part.isBlank())
                .map(part -> Spec.parse(part).toString())
                .collect(Collectors.joining(" "));
        return shortened(whole) + (noiseOnly ? NOISE_ONLY : "") + Variation.suffix(varied);
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_DEFAULT
                ? text
                : text.substring(0, LONGEST_DEFAULT / 4) + "... " + Integer.toHexString(text.hashCode());
    }
}
