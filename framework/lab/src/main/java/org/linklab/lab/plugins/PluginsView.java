package org.linklab.lab.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Spec;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.library.plugins.Listed;
import org.linklab.library.plugins.ParameterReference;
import org.linklab.simulation.experiment.Key;

/**
 * All that the page makes its forms from.
 *
 * @param news the last swap or problem, as a sentence
 * @param kinds the plugins by kind
 * @param axes titles by key
 * @param bounds titles by name
 */
record PluginsView(
        String revision,
        String news,
        Map<String, List<Offer>> kinds,
        List<Jar> jars,
        Map<String, String> axes,
        Map<String, String> bounds,
        List<Setting> settings) {
    /** A setting that has a plain field in the form. */
    record Setting(String key, String caption, String help) {}

    /**
     * A plugin.
     *
     * @param suffix what follows its name or a preset's: {@code @version} if the name alone is ambiguous
     * @param axes for a channel, the keys of what it can be swept over
     * @param example small valid values to start a form with; may be empty
     */
    record Offer(
            String name,
            String suffix,
            String summary,
            String bundle,
            String version,
            List<Field> parameters,
            List<Choice> presets,
            List<String> axes,
            Map<String, String> example) {}

    record Field(
            String name,
            String help,
            Parameter.Type type,
            String range,
            List<String> choices,
            String fallback,
            boolean required) {}

    record Choice(String name, String summary, Map<String, String> values) {}

    record Jar(String file, String name, String version, String state, String detail, boolean problem) {}

    static PluginsView of(String revision, String news, Catalogue catalogue, List<BundleStatus> bundles) {
        Map<String, List<Offer>> kinds = new LinkedHashMap<>();
        for (PluginKind<?> kind : catalogue.kinds()) {
            List<? extends Plugin<?>> all = catalogue.all(kind);
            kinds.put(
                    kind.name(),
                    all.stream()
                            .map(plugin -> offer(Listed.of(kind, plugin, catalogue), all))
                            .toList());
        }
        Map<String, String> axes = new LinkedHashMap<>();
        Stream.of(Axis.values()).forEach(axis -> axes.put(axis.key(), axis.title()));
        Map<String, String> bounds = new LinkedHashMap<>();
        Bounds.in(catalogue)
                .all()
                .forEach(bound -> bounds.put(Bounds.key(bound), bound.factory().title()));
        bounds.put(BoundCurves.UNION, "Union bound");
        List<Jar> jars = bundles.stream()
                .map(jar -> new Jar(
                        jar.file().toString(),
                        jar.name(),
                        jar.version(),
                        jar.state().word(),
                        jar.detail(),
                        jar.problem()))
                .toList();
        return new PluginsView(
                revision,
                news,
                kinds,
                jars,
                axes,
                bounds,
                Key.ALL.stream()
                        .filter(key -> !key.caption().isEmpty())
                        .map(key -> new Setting(key.word(), key.caption(), key.help()))
                        .toList());
    }

    private static Offer offer(Listed entry, List<? extends Plugin<?>> all) {
        Plugin<?> plugin = entry.plugin();
        Factory factory = plugin.factory();
        boolean ambiguous = all.stream()
                        .filter(other -> other.factory().name().equals(factory.name())
                                && other.bundle().builtIn() == plugin.bundle().builtIn())
                        .count()
                > 1;
        return new Offer(
                factory.name(),
                entry.shadowed()
                        ? "@" + Catalogue.BUILT_IN
                        : ambiguous ? "@" + plugin.bundle().version() : "",
                factory.summary(),
                plugin.bundle().name(),
                plugin.bundle().version(),
                factory.parameters().stream().map(PluginsView::field).toList(),
                plugin.presets().stream()
                        .map(preset -> new Choice(
                                preset.name(),
                                preset.summary(),
                                Spec.parse(preset.name() + ":" + preset.arguments())
                                        .values()))
                        .toList(),
                factory instanceof ChannelFactory channel
                        ? channel.axes().stream().map(Axis::key).toList()
                        : List.of(),
                factory.examples().stream()
                        .findFirst()
                        .map(arguments ->
                                Spec.parse(factory.name() + ":" + arguments).values())
                        .orElse(Map.of()));
    }

    private static Field field(Parameter<?> parameter) {
        return new Field(
                parameter.name(),
                parameter.help(),
                parameter.type(),
                ParameterReference.values(parameter),
                parameter.choices(),
                parameter.defaultText().orElse(""),
                parameter.required());
    }
}
