package org.linklab.kernel;

import java.util.List;
import org.linklab.api.ChannelFactory;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.StageFactory;

/**
 * A place in a chain that plugins can fill.
 *
 * @param name as users see it, which is also the name of the flag
 * @param type the service that such plugins publish
 */
public record PluginKind<F extends Factory>(String name, Class<F> type) {
    public static final PluginKind<CodeFactory> CODE = new PluginKind<>("code", CodeFactory.class);
    public static final PluginKind<DecoderFactory> DECODER = new PluginKind<>("decoder", DecoderFactory.class);
    public static final PluginKind<ModulatorFactory> MODULATOR = new PluginKind<>("modulator", ModulatorFactory.class);
    public static final PluginKind<ChannelFactory> CHANNEL = new PluginKind<>("channel", ChannelFactory.class);
    public static final PluginKind<StageFactory> STAGE = new PluginKind<>("stage", StageFactory.class);
    public static final PluginKind<HarqFactory> HARQ = new PluginKind<>("harq", HarqFactory.class);
    public static final List<PluginKind<?>> ALL = List.of(CODE, DECODER, MODULATOR, CHANNEL, STAGE, HARQ);

    /** Returns the kind whose plugins publish a service. */
    public static <F extends Factory> PluginKind<F> of(Class<F> type) {
        return ALL.stream()
                .filter(kind -> kind.type.equals(type))
                .map(kind -> new PluginKind<>(kind.name, type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is no kind of plugin"));
    }
}
