package org.linklab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Factory;
import org.linklab.api.HarqFactory;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;
import org.linklab.testkit.Check;
import org.linklab.testkit.Checks;

/** Chooses what to check of one bundle: which arguments for each factory, and which codes for each decoder. */
final class Verification {
    /** A component with its checks; or with none, and a note that says why. */
    record Subject(String title, List<Check> checks, String note) {}

    /** How many of the installed codes a decoder is tried on, the smallest first. */
    private static final int CODES_PER_DECODER = 4;

    private static final int STAGE_LENGTH = 128;

    private final Catalogue catalogue;
    private final ChainResolver resolver;
    private final BundleStatus bundle;
    private final List<String> given;
    /** With several jars, a given code is an example for its own factory, and replaces no decoder's trial codes. */
    private final boolean alone;

    private final List<Subject> subjects = new ArrayList<>();
    private final Map<String, Code> installedCodes = new LinkedHashMap<>();

    Verification(Catalogue catalogue, BundleStatus bundle, List<String> given, boolean alone) {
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
        each(PluginKind.CODE, CodeFactory::create, this::addCode);
        each(
                PluginKind.DECODER,
                this::decodable,
                (factory, spec) -> decodable(factory, spec)
                        .forEach((name, code) -> add(spec + " on " + name, Checks.decoder(factory, spec, code))));
        each(
                PluginKind.MODULATOR,
                (factory, spec) -> factory.create(Arguments.parse(factory, spec)),
                (factory, spec) -> add(spec, Checks.modulator(factory, spec)));
        each(PluginKind.CHANNEL, Arguments::parse, (factory, spec) -> add(spec, Checks.channel(factory, spec)));
        each(
                PluginKind.STAGE,
                (factory, spec) -> factory.create(Arguments.parse(factory, spec), STAGE_LENGTH),
                (factory, spec) -> add(spec, Checks.stage(factory, spec)));
        each(
                PluginKind.HARQ,
                this::retransmittable,
                (factory, spec) -> retransmittable(factory, spec)
                        .forEach((name, code) -> add(spec + " on " + name, Checks.harq(factory, spec, code))));
        return subjects;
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
            List<String> specs = givenFor(plugin);
            if (specs.isEmpty()) {
                specs = TrialSpecs.of(plugin, spec -> trial.accept(factory, spec));
            }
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
                new Component<>(kind, plugin, parsed, Arguments.parse(factory, spec)).call(unused -> {
                    check.accept(factory, spec);
                    return spec;
                });
            }
        }
    }

    private List<String> givenFor(Plugin<?> plugin) {
        return given.stream()
                .filter(spec -> plugin.names().contains(Spec.parse(spec).name()))
                .toList();
    }

    private void addCode(CodeFactory factory, String spec) {
        Code code = factory.create(spec);
        add(spec, Checks.code(code));
        Component<DecoderFactory> decoder = resolver.decoder(code, "");
        add(
                code.defaultDecoder() + " on " + spec,
                Checks.decoder(code, () -> decoder.factory().create(code, decoder.arguments())));
    }

    private Map<String, Code> decodable(DecoderFactory factory, String spec) {
        return fitting(code -> factory.create(code, spec).close());
    }

    private Map<String, Code> retransmittable(HarqFactory factory, String spec) {
        return fitting(code -> factory.create(code, Arguments.parse(factory, spec)));
    }

    /** Returns the codes that pass a trial: the user's, or else the samples and the smallest installed ones. */
    private Map<String, Code> fitting(Consumer<Code> trial) {
        Map<String, Code> codes = new LinkedHashMap<>();
        for (Plugin<CodeFactory> plugin : catalogue.all(PluginKind.CODE)) {
            givenFor(plugin).forEach(spec -> codes.put(spec, plugin.factory().create(spec)));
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
        if (installedCodes.isEmpty()) {
            for (Plugin<CodeFactory> plugin : catalogue.all(PluginKind.CODE)) {
                for (String spec :
                        TrialSpecs.of(plugin, text -> plugin.factory().create(text))) {
                    try {
                        installedCodes.put(spec, plugin.factory().create(spec));
                    } catch (RuntimeException | LinkageError e) {
                        Streams.say("warning: the code " + spec + " is left out, because it threw " + e);
                    }
                }
            }
        }
        return installedCodes;
    }
}
