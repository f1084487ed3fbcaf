package org.linklab.simulation.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.CounterTally;
import org.linklab.kernel.chain.Tally;
import org.linklab.kernel.chain.UseMoments;

/**
 * Format 3 of {@code run.json}: each component here is a key, in snake case. The schema stands apart from the records
 * that the program works with, so those can change without changing the format. {@code docs/architecture.md} describes it.
 */
record RunSchema(
        int format,
        String title,
        boolean mlBound,
        List<Double> targets,
        List<SeriesEntry> series,
        List<BoundEntry> bounds,
        List<Map<String, String>> figures,
        Map<String, String> provenance) {
    static RunSchema of(RunRecord run) {
        Provenance made = run.provenance();
        Map<String, String> provenance = new LinkedHashMap<>();
        provenance.put("command", made.command());
        provenance.put("experiment", made.experiment());
        provenance.put("linklab", made.linklab());
        provenance.put("java", made.java());
        provenance.put("engine", made.engine());
        provenance.put("updated", made.updated());
        return new RunSchema(
                RunRecord.FORMAT,
                run.title(),
                run.mlBound(),
                run.targets(),
                run.series().stream().map(SeriesEntry::of).toList(),
                run.bounds().stream().map(BoundEntry::of).toList(),
                run.figures().stream().map(FigureRequest::settings).toList(),
                provenance);
    }

    /** Throws {@link IllegalArgumentException} for a value that has no meaning. */
    RunRecord read() {
        Function<String, String> made = key -> required(provenance, key);
        return new RunRecord(
                format,
                title,
                series.stream().map(SeriesEntry::read).toList(),
                bounds.stream().map(BoundEntry::read).toList(),
                mlBound,
                targets,
                new Provenance(
                        made.apply("command"),
                        made.apply("experiment"),
                        made.apply("linklab"),
                        made.apply("java"),
                        made.apply("engine"),
                        made.apply("updated")),
                figures.stream().map(RunSchema::figure).toList());
    }

    private static FigureRequest figure(Map<String, String> settings) {
        try {
            return new FigureRequest(settings);
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static <T> T required(Map<String, T> values, String key) {
        T value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("it lacks " + key);
        }
        return value;
    }

    static <E> E named(E[] choices, Function<E, String> name, String word) {
        return Arrays.stream(choices)
                .filter(choice -> name.apply(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + Names.brief(word) + "' has no meaning"));
    }

    record SeriesEntry(
            String label,
            String axis,
            long seed,
            boolean noiseOnly,
            Map<String, String> varied,
            ChainEntry chain,
            String failure,
            List<PointEntry> points) {
        static SeriesEntry of(Series series) {
            return new SeriesEntry(
                    series.label(),
                    series.axis().key(),
                    series.seed(),
                    series.noiseOnly(),
                    series.varied(),
                    ChainEntry.of(series.chain()),
                    series.failure(),
                    series.points().stream().map(PointEntry::of).toList());
        }

        Series read() {
            List<PointResult> results = points.stream().map(PointEntry::read).toList();
            return new Series(
                    label,
                    chain.read(),
                    named(Axis.values(), Axis::key, axis),
                    seed,
                    results,
                    failure,
                    varied,
                    noiseOnly);
        }
    }

    record ChainEntry(
            PartsEntry shown,
            PartsEntry resolved,
            int n,
            int k,
            int channelUses,
            List<ModelEntry> model,
            List<JarEntry> jars,
            Map<String, String> files) {
        static ChainEntry of(ChainDescription chain) {
            return new ChainEntry(
                    PartsEntry.of(chain.shown()),
                    PartsEntry.of(chain.resolved()),
                    chain.n(),
                    chain.k(),
                    chain.channelUses(),
                    chain.model().map(ModelEntry::of).stream().toList(),
                    chain.jars().stream()
                            .map(jar -> new JarEntry(jar.name(), jar.version(), jar.sha256()))
                            .toList(),
                    chain.files());
        }

        ChainDescription read() {
            List<PluginJar> plugins = jars.stream()
                    .map(jar -> new PluginJar(jar.name, jar.version, jar.sha256))
                    .toList();
            return new ChainDescription(
                    shown.read(),
                    resolved.read(),
                    n,
                    k,
                    channelUses,
                    model.stream().map(entry -> entry.read(k, channelUses)).findFirst(),
                    plugins,
                    files);
        }
    }

    record PartsEntry(String code, String decoder, String modulator, String channel, List<String> stages, String harq) {
        static PartsEntry of(ChainSpec spec) {
            return new PartsEntry(
                    spec.code(), spec.decoder(), spec.modulator(), spec.channel(), spec.stages(), spec.harq());
        }

        ChainSpec read() {
            return new ChainSpec(code, decoder, modulator, channel, stages, harq);
        }
    }

    record JarEntry(String name, String version, String sha256) {}

    record PointEntry(
            double x,
            String stopReason,
            double seconds,
            double workerSeconds,
            Map<String, Long> counts,
            List<Long> errorsAfterRound,
            Map<String, CounterEntry> counters,
            EstimationEntry estimation) {
        static PointEntry of(PointResult point) {
            Tally tally = point.tally();
            Map<String, Long> counts = new LinkedHashMap<>();
            counts.put("frames", tally.frames());
            counts.put("block_errors", tally.blockErrors());
            counts.put("bit_errors", tally.bitErrors());
            counts.put("detected_errors", tally.detectedErrors());
            counts.put("ml_errors", tally.mlErrors());
            counts.put("channel_uses", tally.channelUses());
            if (tally.useMoments().squares() > 0) {
                counts.put("channel_uses_squared", tally.useMoments().squares());
                counts.put("channel_uses_of_errors", tally.useMoments().ofErrors());
            }
            Map<String, CounterEntry> counters = new LinkedHashMap<>();
            tally.counters()
                    .forEach((name, counter) -> counters.put(
                            name,
                            new CounterEntry(
                                    counter.sum(), counter.max(), counter.framesByOctave(), counter.fractionBits())));
            Estimation estimation = point.estimation();
            return new PointEntry(
                    point.x(),
                    point.stopReason().word(),
                    point.seconds(),
                    point.workerSeconds(),
                    counts,
                    tally.errorsAfterRound(),
                    counters,
                    new EstimationEntry(
                            estimation.method(), estimation.replicas(), estimation.floors(), estimation.source()));
        }

        PointResult read() {
            Map<String, CounterTally> named = new LinkedHashMap<>();
            counters.forEach((name, entry) ->
                    named.put(name, new CounterTally(entry.sum, entry.max, entry.framesByOctave, entry.fractionBits)));
            Tally tally = new Tally(
                    required(counts, "frames"),
                    required(counts, "block_errors"),
                    required(counts, "bit_errors"),
                    required(counts, "detected_errors"),
                    required(counts, "ml_errors"),
                    errorsAfterRound,
                    required(counts, "channel_uses"),
                    named,
                    counts.containsKey("channel_uses_squared")
                            ? new UseMoments(
                                    required(counts, "channel_uses_squared"),
                                    required(counts, "channel_uses_of_errors"))
                            : UseMoments.NONE);
            return new PointResult(
                    x,
                    tally,
                    seconds,
                    workerSeconds,
                    named(StopReason.values(), StopReason::word, stopReason),
                    new Estimation(estimation.method, estimation.replicas, estimation.floors, estimation.source));
        }
    }

    record CounterEntry(long sum, long max, List<Long> framesByOctave, int fractionBits) {}

    record EstimationEntry(
            String method, List<Map<String, Double>> replicas, Map<String, Double> floors, String source) {}

    record BoundEntry(String name, String label, String key, int n, int k, List<Double> x, List<Double> bler) {
        static BoundEntry of(Curve curve) {
            return new BoundEntry(
                    curve.name(), curve.label(), curve.key(), curve.n(), curve.k(), curve.x(), curve.bler());
        }

        Curve read() {
            return new Curve(name, label, n, k, x, bler, key);
        }
    }
}
