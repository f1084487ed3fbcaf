package org.linklab.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;

/**
 * The plugins installed at one moment. It never changes, and its plugins stay usable until it is closed, whatever
 * happens to their jars meanwhile.
 */
public final class Catalogue implements AutoCloseable {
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
        List<Plugin<F>> named = all(kind).stream()
                .filter(plugin -> plugin.names().contains(spec.name()))
                .toList();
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
                .filter(plugin ->
                        spec.version().isEmpty() || (plugin.bundle().version() + ".").startsWith(spec.version() + "."))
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
