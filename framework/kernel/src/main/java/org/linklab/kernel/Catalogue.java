package org.linklab.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;

/**
 * The plugins installed at one moment. It never changes, and its plugins stay usable until it is closed, whatever
 * happens to their jars meanwhile.
 */
public final class Catalogue implements AutoCloseable {
    /** In place of a version, this names linklab's own provider of a name that a user's plugin has too. */
    public static final String BUILT_IN = "builtin";

    private final List<Plugin<?>> plugins;
    private final Map<PluginJar, Supplier<byte[]>> contents;
    private final Runnable release;
    private final AtomicBoolean closed = new AtomicBoolean();

    Catalogue(List<Plugin<?>> plugins, Map<PluginJar, Supplier<byte[]>> contents, Runnable release) {
        this.plugins = List.copyOf(plugins);
        this.contents = Map.copyOf(contents);
        this.release = release;
    }

    /** Makes a catalogue of plain objects, with no OSGi behind it. */
    public static Catalogue of(Factory... factories) {
        List<Plugin<?>> plugins = new ArrayList<>();
        for (Factory factory : factories) {
            plugins.add(new Plugin<>(
                    factory, List.of(new PluginJar(factory.getClass().getName(), "0.0.0", ""))));
        }
        return new Catalogue(plugins, Map.of(), () -> {});
    }

    /** Returns the kinds of the API, and then those that bundles define. */
    public List<PluginKind<?>> kinds() {
        Stream<PluginKind<?>> defined = plugins.stream()
                .flatMap(plugin -> PluginKind.allOf(plugin.factory()).stream())
                .sorted(Comparator.comparing(PluginKind::name));
        return Stream.concat(PluginKind.OF_THE_API.stream(), defined).distinct().toList();
    }

    /** Returns the plugins of one kind, by name. */
    public <F extends Factory> List<Plugin<F>> all(PluginKind<F> kind) {
        return plugins.stream()
                .filter(plugin -> kind.type().isInstance(plugin.factory()))
                .map(plugin -> new Plugin<>(kind.type().cast(plugin.factory()), plugin.jars()))
                .sorted(Comparator.comparing(plugin -> plugin.factory().name()))
                .toList();
    }

    /** Returns the one plugin that a component names, or throws {@link BadInputException}. */
    public <F extends Factory> Plugin<F> find(PluginKind<F> kind, Spec spec) {
        List<Plugin<F>> named = named(kind, spec.name());
        if (named.isEmpty()) {
            throw Names.unknown(
                    kind.name(),
                    spec.name(),
                    all(kind).stream()
                            .flatMap(plugin -> plugin.names().stream())
                            .distinct()
                            .toList());
        }
        List<Plugin<F>> matching = named.stream()
                .filter(plugin -> switch (spec.version()) {
                    case "" -> !givesWay(plugin, named);
                    case BUILT_IN -> plugin.bundle().builtIn();
                    default ->
                        hasVersion(plugin, spec)
                                && !givesWay(
                                        plugin,
                                        named.stream()
                                                .filter(other -> hasVersion(other, spec))
                                                .toList());
                })
                .toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        String providers = named.stream()
                .map(plugin -> spec.name() + "@" + plugin.bundle().version() + " from "
                        + plugin.bundle().name())
                .collect(Collectors.joining(", "));
        throw new BadInputException(
                matching.isEmpty()
                        ? "the " + kind.name() + " " + spec.name() + " has no version " + spec.version()
                                + "; installed: " + providers
                        : "the " + kind.name() + " " + spec.name() + " has several providers: " + providers
                                + "; choose one with name@version, or remove the other jars");
    }

    private <F extends Factory> List<Plugin<F>> named(PluginKind<F> kind, String name) {
        return all(kind).stream()
                .filter(plugin -> plugin.names().contains(name))
                .toList();
    }

    private static boolean hasVersion(Plugin<?> plugin, Spec spec) {
        return (plugin.bundle().version() + ".").startsWith(spec.version() + ".");
    }

    /** A new built-in name must not take a user's plugin away from the commands that name it. */
    private static boolean givesWay(Plugin<?> plugin, List<? extends Plugin<?>> rivals) {
        return plugin.bundle().builtIn()
                && rivals.stream().anyMatch(other -> !other.bundle().builtIn());
    }

    /** Returns whether a user's plugin has taken the bare name of a built-in one. */
    public boolean shadowed(PluginKind<?> kind, String name) {
        List<? extends Plugin<?>> named = named(kind, name);
        return named.stream().anyMatch(plugin -> givesWay(plugin, named));
    }

    /** Returns the bytes of a jar as they were when it was installed, or empty for a plain object. */
    public Optional<byte[]> content(PluginJar jar) {
        return Optional.ofNullable(contents.get(jar)).map(Supplier::get);
    }

    /** Lets go of the plugins, so that replaced ones can be unloaded. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            release.run();
        }
    }
}
