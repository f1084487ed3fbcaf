package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.StageFactory;
import org.linklab.api.analysis.MethodFactory;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginJar;

/**
 * The components of a chain.
 *
 * @param method what estimates its rare errors, which is no part of its identity
 * @param inner the plugins of the components that these have as parameters
 */
record Parts(
        Component<CodeFactory> code,
        Component<DecoderFactory> decoder,
        Optional<Component<ModulatorFactory>> modulator,
        Component<ChannelFactory> channel,
        List<Component<StageFactory>> stages,
        Optional<Component<HarqFactory>> harq,
        Optional<Component<MethodFactory>> method,
        List<Plugin<?>> inner) {

    ChainSpec write(Function<Component<?>, String> style) {
        return new ChainSpec(
                style.apply(code),
                style.apply(decoder),
                modulator.map(style).orElse(ChainResolver.NO_MODULATOR),
                style.apply(channel),
                stages.stream().map(style).toList(),
                harq.map(style).orElse(""));
    }

    List<Component<?>> all() {
        List<Component<?>> all = new ArrayList<>(List.of(code, decoder, channel));
        all.addAll(stages);
        modulator.ifPresent(all::add);
        harq.ifPresent(all::add);
        return all;
    }

    List<PluginJar> jars() {
        return Stream.concat(all().stream().map(Component::plugin), inner.stream())
                .flatMap(plugin -> plugin.jars().stream())
                .distinct()
                .sorted(Comparator.comparing(PluginJar::name).thenComparing(PluginJar::version))
                .toList();
    }

    Decoder newDecoder(Code sent, Optional<Harq> scheme) {
        Function<Code, Decoder> decoders = each -> decoder.factory().create(each, decoder.arguments());
        return decoder.call(factory -> scheme.map(own -> own.decoder(decoders)).orElseGet(() -> decoders.apply(sent)));
    }
}
