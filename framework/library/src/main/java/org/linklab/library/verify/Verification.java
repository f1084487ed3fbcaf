package org.linklab.library.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.FactorySource;
import org.linklab.api.HarqFactory;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Spec;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.library.plugins.Listed;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

/** Chooses what to check of one bundle: which arguments for each factory, and which codes for each decoder. */
final class Verification {
    /** A component with its checks; or with none, and a note that says why. */
    record Subject(String title, List<Check> checks, String note) {}

    /** How many of the installed codes a decoder is tried on, the smallest first. */
    private static final int CODES_PER_DECODER = 4;

    private static final int STAGE_LENGTH = 128;
    private static final int INNER_VALUES = 40;

    private final Catalogue catalogue;
    private final ChainResolver resolver;
    private final BundleStatus bundle;
    private final List<String> given;
    /** With several jars, a given code is an example for its own factory, and replaces no decoder's trial codes. */
    private final boolean alone;

    private final Consumer<String> warnings;
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<String, Code> plainCodes = new LinkedHashMap<>();
    private final Map<String, Code> nestedCodes = new LinkedHashMap<>();

    Verification(
            Catalogue catalogue, BundleStatus bundle, List<String> given, boolean alone, Consumer<String> warnings) {
        this.warnings = warnings;
        this.catalogue = catalogue;
        this.resolver = new ChainResolver(catalogue, Path.of(""));
        this.bundle = bundle;
        this.given = given;
        this.alone = alone;
    }

    /** Refuses a component that the user gave, but that has nothing to do with this bundle. */
    private void requireGivenUsed() {
        List<String> known = Listed.in(catalogue).stream()
                .filter(entry -> isOwn(entry.plugin()) || entry.factory() instanceof CodeFactory)
                .flatMap(entry -> entry.plugin().names().stream())
                .toList();
        given.forEach(
                spec -> Names.choose("component to check", Spec.parse(spec).name(), known));
    }

    List<Subject> subjects() {
        if (alone) {
            requireGivenUsed();
        }
        each(PluginKind.CODE, this::code, this::addCode);
        each(
                PluginKind.DECODER,
                this::decodable,
                (factory, spec) -> decodable(factory, spec)
                        .forEach((name, code) ->
                                add(spec + " on " + name, Checks.decoder(code, () -> decoder(factory, spec, code)))));
        each(PluginKind.MODULATOR, (factory, spec) -> factory.create(arguments(factory, spec)), this::addModulator);
        each(PluginKind.CHANNEL, this::arguments, this::addChannel);
        each(
                PluginKind.STAGE,
                (factory, spec) -> factory.create(arguments(factory, spec), STAGE_LENGTH),
                (factory, spec) -> add(spec, Checks.stage(factory, arguments(factory, spec))));
        each(
                PluginKind.HARQ,
                this::retransmittable,
                (factory, spec) -> retransmittable(factory, spec)
                        .forEach((name, code) ->
                                add(spec + " on " + name, Checks.harq(factory, arguments(factory, spec), code))));
        each(PluginKind.BOUND, this::arguments, (factory, spec) -> add(spec, Checks.bound(factory)));
        each(
                PluginKind.METHOD,
                this::arguments,
                (factory, spec) -> add(spec, Checks.method(factory, arguments(factory, spec))));
        catalogue.kinds().stream()
                .filter(PluginKind::ofABundle)
                .forEach(kind -> each(
                        kind,
                        this::arguments,
                        (factory, spec) -> add(spec, Checks.ofItsKind(factory, arguments(factory, spec)))));
        return subjects;
    }

    private void addModulator(ModulatorFactory factory, String spec) {
        Arguments own = arguments(factory, spec);
        add(spec, Checks.modulator(factory, own));
        boolean paired = addLinks(
                PluginKind.CHANNEL,
                other -> spec + " on " + other,
                (channel, other) -> Checks.link(factory, own, channel, arguments(channel, other)));
        Set<String> needs = factory.create(own).needs();
        if (!paired && !needs.isEmpty()) {
            subjects.add(new Subject(
                    spec,
                    List.of(),
                    "no installed channel gives its demapper " + String.join(" and ", needs)
                            + "; name one's plugin with --plugins"));
        }
    }

    private void addChannel(ChannelFactory factory, String spec) {
        Arguments own = arguments(factory, spec);
        add(spec, Checks.channel(factory, own));
        addLinks(
                PluginKind.MODULATOR,
                other -> other + " on " + spec,
                (modulator, other) -> Checks.link(modulator, arguments(modulator, other), factory, own));
    }

    /** Checks a component with the first of a kind that is made for it, the bundle's own before others. Returns whether there is one. */
    private <F extends Factory> boolean addLinks(
            PluginKind<F> kind, UnaryOperator<String> title, BiFunction<F, String, List<Check>> rules) {
        for (Plugin<F> plugin : catalogue.all(kind).stream()
                .sorted(Comparator.comparing(each -> !isOwn(each)))
                .toList()) {
            F factory = plugin.factory();
            for (String spec : specs(kind, plugin, this::arguments)) {
                List<Check> checks = new ArrayList<>();
                // A plugin that throws is reported when it is itself checked.
                var unused = TrialSpecs.passes(() -> checks.addAll(rules.apply(factory, spec)));
                if (!checks.isEmpty()) {
                    if (subjects.stream().noneMatch(subject -> subject.title.equals(title.apply(spec)))) {
                        add(title.apply(spec), checks);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the arguments that the user gave for a plugin, or else those that pass a trial. */
    private <F extends Factory> List<String> specs(PluginKind<F> kind, Plugin<F> plugin, BiConsumer<F, String> trial) {
        List<String> specs = givenFor(new Listed(kind.name(), plugin, false));
        return !specs.isEmpty()
                ? specs
                : new TrialSpecs(this::innerValues).of(plugin, spec -> trial.accept(plugin.factory(), spec));
    }

    /** The factory is the one under test, whoever has its name. Components within it are found as in a run. */
    private Arguments arguments(Factory factory, String spec) {
        return Arguments.from(
                factory, Spec.parse(spec), name -> InputFile.read(Path.of(""), name), new FactorySource() {
                    @Override
                    public <F extends Factory> F find(Class<F> kind, Spec inner) {
                        return catalogue.find(PluginKind.of(kind), inner).factory();
                    }
                });
    }

    private Code code(CodeFactory factory, String spec) {
        return factory.create(arguments(factory, spec));
    }

    private Decoder decoder(DecoderFactory factory, String spec, Code code) {
        factory.refusal(code).ifPresent(reason -> {
            throw new BadInputException(factory.name() + " does not fit this code: " + reason);
        });
        return factory.create(code, arguments(factory, spec));
    }

    /** Returns installed components of a kind, written as the value of a parameter. */
    private List<String> innerValues(Class<? extends Factory> kind) {
        Stream<String> specs = kind.equals(CodeFactory.class)
                ? plainCodes().keySet().stream()
                : catalogue.all(PluginKind.of(kind)).stream()
                        .map(plugin -> plugin.factory().name());
        return specs.limit(INNER_VALUES).map(spec -> "(" + spec + ")").toList();
    }

    private boolean isOwn(Plugin<?> plugin) {
        return plugin.bundle().name().equals(bundle.name());
    }

    private void add(String title, List<Check> checks) {
        subjects.add(new Subject(title, checks, ""));
    }

    /** Checks each of the bundle's factories of a kind. The trial throws BadInputException for arguments that do not fit. */
    private <F extends Factory> void each(
            PluginKind<F> kind, BiConsumer<F, String> trial, BiConsumer<F, String> check) {
        for (Plugin<F> plugin : catalogue.all(kind).stream().filter(this::isOwn).toList()) {
            F factory = plugin.factory();
            List<String> specs = specs(kind, plugin, trial);
            if (specs.isEmpty()) {
                subjects.add(new Subject(
                        factory.name(),
                        List.of(),
                        "no guess of its arguments fits; give them as --" + kind.name() + " " + factory.name()
                                + ":key=value"
                                + (factory instanceof DecoderFactory ? ", and a --code to decode" : "")));
            }
            for (String spec : specs) {
                Spec parsed = Spec.parse(spec);
                new Component<>(kind, plugin, parsed, arguments(factory, spec)).call(unused -> {
                    check.accept(factory, spec);
                    return spec;
                });
            }
        }
    }

    private List<String> givenFor(Listed entry) {
        return given.stream().filter(spec -> entry.isMeantBy(Spec.parse(spec))).toList();
    }

    private void addCode(CodeFactory factory, String spec) {
        Code code = code(factory, spec);
        add(spec, Checks.code(code));
        // A built-in code means the built-in decoder, but a user's code means the user's one of that name.
        boolean builtIn = Listed.in(catalogue).stream()
                .anyMatch(entry ->
                        isOwn(entry.plugin()) && entry.plugin().bundle().builtIn());
        Component<DecoderFactory> decoder = resolver.decoder(code, builtIn ? "" : code.defaultDecoder());
        add(
                code.defaultDecoder() + " on " + spec,
                Checks.decoder(code, () -> decoder.factory().create(code, decoder.arguments())));
    }

    private Map<String, Code> decodable(DecoderFactory factory, String spec) {
        return fitting(code -> decoder(factory, spec, code).close());
    }

    private Map<String, Code> retransmittable(HarqFactory factory, String spec) {
        return fitting(code -> factory.create(code, arguments(factory, spec)));
    }

    /** Returns the codes that pass a trial: the user's, or else the samples and the smallest installed ones. */
    private Map<String, Code> fitting(Consumer<Code> trial) {
        Map<String, Code> codes = new LinkedHashMap<>();
        for (Plugin<CodeFactory> plugin : catalogue.all(PluginKind.CODE)) {
            givenFor(Listed.of(PluginKind.CODE, plugin, catalogue))
                    .forEach(spec -> codes.put(spec, code(plugin.factory(), spec)));
        }
        codes.values().removeIf(code -> !TrialSpecs.passes(() -> trial.accept(code)));
        if (codes.isEmpty() || !alone) {
            Stream.of(Checks.sampleCodes(), installedCodes())
                    .forEach(source -> source.entrySet().stream()
                            .sorted(Comparator.comparingInt(entry ->
                                    entry.getValue().length() * entry.getValue().messageBits()))
                            .filter(entry -> TrialSpecs.passes(() -> trial.accept(entry.getValue())))
                            .limit(CODES_PER_DECODER)
                            .forEach(entry -> codes.put(entry.getKey(), entry.getValue())));
        }
        if (codes.isEmpty()) {
            throw new BadInputException("no code fits it with these arguments; give one with --code");
        }
        return codes;
    }

    private Map<String, Code> installedCodes() {
        Map<String, Code> all = new LinkedHashMap<>(plainCodes());
        all.putAll(gathered(nestedCodes, true));
        return all;
    }

    /** Returns the installed codes that have no other components within them. */
    private Map<String, Code> plainCodes() {
        return gathered(plainCodes, false);
    }

    private Map<String, Code> gathered(Map<String, Code> codes, boolean nested) {
        if (!codes.isEmpty()) {
            return codes;
        }
        for (Plugin<CodeFactory> plugin : catalogue.all(PluginKind.CODE)) {
            CodeFactory factory = plugin.factory();
            if (factory.parameters().stream()
                            .anyMatch(each -> each.componentKind().isPresent())
                    != nested) {
                continue;
            }
            for (String spec : new TrialSpecs(this::innerValues).of(plugin, text -> code(factory, text))) {
                try {
                    codes.put(spec, code(factory, spec));
                } catch (RuntimeException | LinkageError e) {
                    warnings.accept("the code " + spec + " is left out, because it threw " + e);
                }
            }
        }
        return codes;
    }
}
