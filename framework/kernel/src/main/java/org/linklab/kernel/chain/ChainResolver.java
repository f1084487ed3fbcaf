package org.linklab.kernel.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.FactorySource;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.linklab.api.SignalKind;
import org.linklab.api.Spec;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.PluginKind;

/** Looks up and checks what the user wrote, so that every fault that can be known is reported before anything runs. */
public final class ChainResolver {
    /** The longest codeword that a chain carries. */
    public static final int MAX_LENGTH = 1 << 16;

    static final String NO_MODULATOR = "none";
    private static final String DEFAULT_MODULATOR = "bpsk";
    private static final String DEFAULT_CHANNEL = "awgn";

    private final Catalogue catalogue;
    private final FileSource source;
    private final FilesRead filesRead;
    private final List<Component<?>> components = new CopyOnWriteArrayList<>();

    /** The plugins of components that are parameters of others. */
    private final List<Plugin<?>> innerPlugins = new CopyOnWriteArrayList<>();

    /** The component behind each code that was built alone. */
    private final Map<Code, Component<CodeFactory>> sources = Collections.synchronizedMap(new IdentityHashMap<>());

    private ChainResolver(FileSource source, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.source = source;
        this.filesRead = new FilesRead(source);
    }

    /** Makes a resolver that opens the text files that parameters name with {@code files}. */
    public ChainResolver(Catalogue catalogue, Function<String, TextFile> files) {
        this(FileSource.ofText(files), catalogue);
    }

    /** Makes a resolver for which file names are relative to a folder. */
    public ChainResolver(Catalogue catalogue, Path folder) {
        this(name -> InputFile.read(folder, name), catalogue);
    }

    /** Makes a resolver that opens the files that parameters name, text or binary, with {@code files}. */
    public static ChainResolver reading(Catalogue catalogue, FileSource files) {
        return new ChainResolver(files, catalogue);
    }

    /** Returns the warnings of the codes and components built so far. A whole chain has its own. */
    public List<String> warnings() {
        return Component.warnings(components);
    }

    /** Returns the hash of every jar and file behind the codes and components built so far. */
    public List<String> hashes() {
        Stream<String> jars = Stream.concat(components.stream().map(Component::plugin), innerPlugins.stream())
                .flatMap(plugin -> plugin.jars().stream())
                .map(PluginJar::sha256);
        return Stream.concat(jars, filesRead.hashes().values().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Finds a component's plugin and checks its arguments. */
    public <F extends Factory> Component<F> component(PluginKind<F> kind, String text) {
        Spec spec = Spec.parse(text);
        Plugin<F> plugin = catalogue.find(kind, spec);
        List<String> notices =
                new ArrayList<>(notice(kind, spec, plugin).stream().toList());
        Arguments arguments = Arguments.from(plugin.factory(), spec, filesRead, new FactorySource() {
            @Override
            public <G extends Factory> G find(Class<G> type, Spec inner) {
                Plugin<G> found = catalogue.find(PluginKind.of(type), inner);
                innerPlugins.add(found);
                notice(PluginKind.of(type), inner, found).ifPresent(notices::add);
                return found.factory();
            }
        });
        notices.forEach(arguments::warn);
        Component<F> component = new Component<>(kind, plugin, spec, arguments);
        components.add(component);
        return component;
    }

    private Optional<String> notice(PluginKind<?> kind, Spec spec, Plugin<?> plugin) {
        return spec.version().isEmpty() && catalogue.shadowed(kind, spec.name())
                ? Optional.of("the " + kind.name() + " " + spec.name() + " is that of "
                        + plugin.bundle().name() + "; for the built-in one, write " + spec.name() + "@"
                        + Catalogue.BUILT_IN)
                : Optional.empty();
    }

    /** Returns a default that linklab itself gives, so that it means linklab's own component. */
    private String ownDefault(PluginKind<?> kind, String text) {
        Spec spec = Spec.parse(text);
        return spec.version().isEmpty() && catalogue.shadowed(kind, spec.name())
                ? new Spec(spec.name(), Catalogue.BUILT_IN, spec.values()).toString()
                : text;
    }

    private String defaultDecoder(Code code) {
        boolean builtIn = components.stream()
                .noneMatch(part -> part.kind().equals(PluginKind.CODE)
                        && !part.plugin().bundle().builtIn());
        return builtIn ? ownDefault(PluginKind.DECODER, code.defaultDecoder()) : code.defaultDecoder();
    }

    /** Builds a code. */
    public Code code(String text) {
        Component<CodeFactory> component = component(PluginKind.CODE, text);
        Code code = build(component);
        sources.put(code, component);
        return code;
    }

    private static Code build(Component<CodeFactory> component) {
        return component.call(factory -> {
            Code code = factory.create(component.arguments());
            if (Math.min(code.messageBits(), code.length()) < 1
                    || Math.max(code.messageBits(), code.length()) > MAX_LENGTH) {
                throw new BadInputException("N is " + code.length() + " and K is " + code.messageBits()
                        + ", but both must be from 1 to " + MAX_LENGTH);
            }
            return code;
        });
    }

    /** Finds a decoder, the code's default if the text is empty, and checks that it fits the code. */
    public Component<DecoderFactory> decoder(Code code, String text) {
        Optional<Component<CodeFactory>> source = Optional.ofNullable(sources.get(code));
        Component<DecoderFactory> decoder =
                decoder(code, source.map(ChainResolver::named).orElse("this code"), text);
        Review review = Review.withoutLink(code, decoder);
        source.ifPresent(review::showTo);
        review.showTo(decoder);
        return decoder;
    }

    private static String named(Component<CodeFactory> code) {
        return "the code " + Names.brief(code.written().toString());
    }

    private Component<DecoderFactory> decoder(Code code, String codeName, String text) {
        Component<DecoderFactory> decoder = component(PluginKind.DECODER, text.isBlank() ? defaultDecoder(code) : text);
        Optional<String> refusal = decoder.call(factory -> factory.refusal(code));
        if (refusal.isPresent()) {
            List<String> fitting = decodersFor(code);
            throw new BadInputException(
                    "the decoder " + decoder.written().name() + " does not fit " + codeName + ": " + refusal.get()
                            + (fitting.isEmpty()
                                    ? "; no installed decoder does"
                                    : "; these do: " + String.join(", ", fitting)));
        }
        return decoder;
    }

    /** Returns the names of the decoders that fit a code. */
    public List<String> decodersFor(Code code) {
        return catalogue.all(PluginKind.DECODER).stream()
                .map(Plugin::factory)
                .filter(factory -> fits(factory, code))
                .map(Factory::name)
                .distinct()
                .toList();
    }

    private static boolean fits(DecoderFactory factory, Code code) {
        try {
            return factory.refusal(code).isEmpty();
        } catch (RuntimeException | LinkageError e) {
            // A broken plugin is reported when it is asked for by name, not when others are listed.
            return false;
        }
    }

    /** Resolves a whole chain. */
    public Chain chain(ChainSpec spec) {
        return chain(spec, "");
    }

    /** Resolves a chain with the method that is to estimate its rare errors, if that is not empty. */
    public Chain chain(ChainSpec spec, String method) {
        // A resolver of its own, so that the chain records just the files that it reads.
        return reading(catalogue, source).assemble(spec, method);
    }

    private Chain assemble(ChainSpec spec, String method) {
        Component<CodeFactory> codeFactory = component(PluginKind.CODE, spec.code());
        Code code = build(codeFactory);
        Optional<Component<HarqFactory>> harqFactory =
                spec.harq().isBlank() ? Optional.empty() : Optional.of(component(PluginKind.HARQ, spec.harq()));
        Optional<Harq> harq = harqFactory.map(part -> part.call(factory -> factory.create(code, part.arguments())));
        Component<ChannelFactory> channel = component(
                PluginKind.CHANNEL,
                spec.channel().isBlank() ? ownDefault(PluginKind.CHANNEL, DEFAULT_CHANNEL) : spec.channel());
        Parts parts = new Parts(
                codeFactory,
                decoder(harq.map(Harq::code).orElse(code), named(codeFactory), spec.decoder()),
                modulator(spec.modulator(), code, channel),
                channel,
                spec.stages().stream()
                        .map(stage -> component(PluginKind.STAGE, stage))
                        .toList(),
                harqFactory,
                Optional.of(method).filter(text -> !text.isBlank()).map(text -> component(PluginKind.METHOD, text)),
                List.copyOf(innerPlugins));
        Chain chain;
        try {
            chain = new Chain(catalogue, parts, code, harq, filesRead);
        } catch (BadInputException e) {
            // One decoder may be given for several codes.
            throw String.valueOf(e.getMessage())
                            .startsWith(parts.decoder().written().name() + ": ")
                    ? new BadInputException(e.getMessage() + " (for " + named(codeFactory) + ")", e)
                    : e;
        }
        parts.all().forEach(Review.of(parts, code, chain.bitsPerSymbol())::showTo);
        return chain;
    }

    /** The default modulator, named or not, steps aside where the codeword needs none. */
    private Optional<Component<ModulatorFactory>> modulator(String text, Code code, Component<ChannelFactory> channel) {
        String wished = Stream.of(channel.call(ChannelFactory::defaultModulator), code.defaultModulator())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(DEFAULT_MODULATOR);
        Spec spec = Spec.parse(text.isBlank() ? ownDefault(PluginKind.MODULATOR, wished) : text);
        boolean needless = code.kind() != SignalKind.BITS
                || channel.call(factory -> factory.output(SignalKind.BITS)).isPresent();
        if (spec.name().equals(NO_MODULATOR)
                || (needless && (text.isBlank() || spec.name().equals(DEFAULT_MODULATOR)))) {
            return Optional.empty();
        }
        Map<String, String> values = new LinkedHashMap<>(spec.values());
        catalogue.find(PluginKind.MODULATOR, spec).factory().parameters().stream()
                .map(Parameter::name)
                .filter(code.modulatorDefaults()::containsKey)
                .forEach(key -> values.computeIfAbsent(key, code.modulatorDefaults()::get));
        return Optional.of(component(PluginKind.MODULATOR, new Spec(spec.name(), spec.version(), values).toString()));
    }
}
