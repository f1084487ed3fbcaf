package org.linklab.kernel;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.linklab.api.ChannelFactory;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.StageFactory;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.analysis.MethodFactory;

/**
 * A kind of plugin. Any interface that extends {@link Factory} is one, so a bundle defines a kind by exporting such an
 * interface.
 *
 * @param name as users see it: that of the interface without "Factory"
 * @param type the service that such plugins publish
 */
public record PluginKind<F extends Factory>(String name, Class<F> type) {
    public static final PluginKind<CodeFactory> CODE = of(CodeFactory.class);
    public static final PluginKind<DecoderFactory> DECODER = of(DecoderFactory.class);
    public static final PluginKind<ModulatorFactory> MODULATOR = of(ModulatorFactory.class);
    public static final PluginKind<ChannelFactory> CHANNEL = of(ChannelFactory.class);
    public static final PluginKind<StageFactory> STAGE = of(StageFactory.class);
    public static final PluginKind<HarqFactory> HARQ = of(HarqFactory.class);
    public static final PluginKind<BoundFactory> BOUND = of(BoundFactory.class);
    public static final PluginKind<MethodFactory> METHOD = of(MethodFactory.class);

    /** The kinds of a chain's own parts. */
    public static final List<PluginKind<?>> PARTS = List.of(CODE, DECODER, MODULATOR, CHANNEL, STAGE, HARQ);

    static final List<PluginKind<?>> OF_THE_API =
            Stream.concat(PARTS.stream(), Stream.of(BOUND, METHOD)).toList();

    /** Returns the kind whose plugins publish a service. */
    public static <F extends Factory> PluginKind<F> of(Class<F> type) {
        String words =
                type.getSimpleName().replaceFirst("(?<=.)Factory$", "").replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-");
        return new PluginKind<>(words.toLowerCase(Locale.ROOT), type);
    }

    /** Returns the kinds of a factory: those of the API, or else those that bundles define. */
    public static List<PluginKind<?>> allOf(Factory factory) {
        List<PluginKind<?>> known = OF_THE_API.stream()
                .filter(kind -> kind.type.isInstance(factory))
                .toList();
        return !known.isEmpty()
                ? known
                : supertypes(factory.getClass())
                        .filter(type -> type.isInterface()
                                && List.of(type.getInterfaces()).contains(Factory.class))
                        .distinct()
                        .<PluginKind<?>>map(type -> of(type.asSubclass(Factory.class)))
                        .toList();
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(PluginKind::supertypes));
    }

    /** Returns whether a bundle defines this kind. */
    public boolean ofABundle() {
        return !OF_THE_API.contains(this);
    }
}
