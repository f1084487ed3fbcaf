package org.linklab.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** The values of a factory's parameters: checked against their declarations, with defaults filled in. */
public final class Arguments {
    /** How deep components may lie within each other. */
    public static final int MAX_DEPTH = 8;

    private final Spec resolved;
    private final Map<String, Inner<?>> inner;
    private final FileSource files;
    private final FactorySource factories;
    private final Set<String> written;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    private Arguments(Spec resolved, Map<String, Inner<?>> inner, Nesting nesting, Set<String> written) {
        this.written = Set.copyOf(written);
        this.inner = inner;
        this.resolved = resolved;
        files = nesting.files();
        factories = nesting.factories();
    }

    /** Checks a component written as on the command line. Files are relative to the working folder. */
    public static Arguments parse(Factory factory, String spec) {
        return from(factory, Spec.parse(spec), name -> InputFile.read(Path.of(""), name));
    }

    /** Does what {@link #from} does, where all files are text. */
    public static Arguments of(Factory factory, Spec spec, Function<String, TextFile> files) {
        return from(factory, spec, FileSource.ofText(files));
    }

    /**
     * Checks a component against its factory.
     *
     * @param spec names the factory or one of its presets; its values override the preset's
     * @param files opens the files that values name
     */
    public static Arguments from(Factory factory, Spec spec, FileSource files) {
        return from(factory, spec, files, FactorySource.of(factory));
    }

    /** Does the same for a component that has others as parameters, whose factories come from {@code factories}. */
    public static Arguments from(Factory factory, Spec spec, FileSource files, FactorySource factories) {
        return nested(factory, spec, new Nesting(files, factories, List.of(), spec));
    }

    /** Checks a component written as on the command line, whose parameters may name some other factories. */
    public static Arguments parse(Factory factory, String spec, Factory... others) {
        Factory[] all = Arrays.copyOf(others, others.length + 1, Factory[].class);
        all[others.length] = factory;
        return from(factory, Spec.parse(spec), name -> InputFile.read(Path.of(""), name), FactorySource.of(all));
    }

    static Arguments nested(Factory factory, Spec spec, Nesting nesting) {
        Map<String, String> given = new LinkedHashMap<>(presetValues(factory, spec.name()));
        given.putAll(spec.values());
        try {
            Set<String> written = Set.copyOf(given.keySet());
            factory.derivedDefaults(check(factory, given, written, nesting)).forEach(given::putIfAbsent);
            return check(factory, given, written, nesting);
        } catch (BadInputException e) {
            throw e.at(spec.name());
        }
    }

    private static Arguments check(Factory factory, Map<String, String> given, Set<String> written, Nesting nesting) {
        List<String> names = factory.parameters().stream().map(Parameter::name).toList();
        for (String key : given.keySet()) {
            if (!names.contains(key)) {
                throw names.isEmpty()
                        ? new BadInputException("it takes no parameters; leave out '" + Names.brief(key) + "'")
                        : Names.unknown("parameter", key, names);
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : factory.parameters()) {
            String text = given.get(parameter.name());
            if (text != null) {
                values.put(parameter.name(), parameter.canonical(text));
            } else if (parameter.required()) {
                throw missing(parameter);
            } else {
                parameter.defaultText().ifPresent(fallback -> values.put(parameter.name(), fallback));
            }
        }
        Map<String, Inner<?>> inner = new LinkedHashMap<>();
        for (Parameter<?> parameter : factory.parameters()) {
            String text = values.get(parameter.name());
            if (text != null && parameter.componentKind().isPresent()) {
                Spec spec = Spec.parseInner(text);
                Inner<?> part = nesting.resolve(parameter.componentKind().get(), spec);
                Spec whole = part.arguments().resolved();
                inner.put(parameter.name(), part);
                values.put(parameter.name(), "(" + new Spec(whole.name(), spec.version(), whole.values()) + ")");
            }
        }
        return new Arguments(new Spec(factory.name(), "", values), inner, nesting, written);
    }

    private static BadInputException missing(Parameter<?> parameter) {
        return new BadInputException("it needs " + parameter.name() + "= (" + parameter.help() + ")");
    }

    private static Map<String, String> presetValues(Factory factory, String name) {
        if (name.equals(factory.name())) {
            return Map.of();
        }
        List<String> names = new ArrayList<>(List.of(factory.name()));
        if (factory instanceof Presets presets) {
            for (Presets.Preset preset : presets.presets()) {
                if (preset.name().equals(name)) {
                    return Spec.parse(name + ":" + preset.arguments()).values();
                }
                names.add(preset.name());
            }
        }
        throw Names.unknown("name", name, names);
    }

    /** Returns the value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    /** Returns the value of an optional parameter, if it was given. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(resolved.values().get(parameter.name())).map(parameter::parse);
    }

    /** Returns whether the user or a preset gave a value, as against a default. */
    public boolean isWritten(Parameter<?> parameter) {
        return written.contains(parameter.name());
    }

    /**
     * Opens a file that a value names. A plugin must read its files in this way, and in its factory's {@code create}:
     * then paths are relative to the experiment file, and the content is recorded with the results and sent to a
     * cluster.
     */
    public TextFile read(String fileName) {
        InputFile file = files.open(fileName);
        TextFile text = file.text();
        file.encodingWarning().ifPresent(this::warn);
        return text;
    }

    /** Returns the component that a parameter of {@link Parameter#component} names. */
    public <F extends Factory> Inner<F> component(Parameter<Spec> parameter, Class<F> kind) {
        Inner<?> part = inner.get(parameter.name());
        if (part == null) {
            throw missing(parameter);
        }
        return new Inner<>(kind.cast(part.factory()), part.arguments());
    }

    /** Makes the code that a parameter names. */
    public Code code(Parameter<Spec> parameter) {
        Inner<CodeFactory> part = component(parameter, CodeFactory.class);
        try {
            return part.factory().create(part.arguments());
        } catch (BadInputException e) {
            throw e.at(parameter.name() + "=(" + part.factory().name() + ")");
        }
    }

    /**
     * Makes an installed code from files that the caller has computed. Call it in a code factory's {@code create}, so that
     * the other code's jars are recorded with the results.
     */
    public Code code(Spec spec, FileSource computed) {
        CodeFactory factory = factories.find(CodeFactory.class, spec);
        Arguments own = from(factory, spec, computed, factories);
        Code code = factory.create(own);
        own.warnings().forEach(this::warn);
        return code;
    }

    /** Makes the modulator that a parameter names. */
    public Modulator modulator(Parameter<Spec> parameter) {
        Inner<ModulatorFactory> part = component(parameter, ModulatorFactory.class);
        try {
            return part.factory().create(part.arguments());
        } catch (BadInputException e) {
            throw e.at(parameter.name() + "=(" + part.factory().name() + ")");
        }
    }

    /** Makes the decoder that a parameter names, for a code. The caller closes it. */
    public Decoder decoder(Parameter<Spec> parameter, Code code) {
        Inner<DecoderFactory> part = component(parameter, DecoderFactory.class);
        try {
            part.factory().refusal(code).ifPresent(reason -> {
                throw new BadInputException("it does not fit this code: " + reason);
            });
            return part.factory().create(code, part.arguments());
        } catch (BadInputException e) {
            throw e.at(parameter.name() + "=(" + part.factory().name() + ")");
        }
    }

    /**
     * Returns a private copy of a file, for a library that takes a path and not bytes. The copy holds the content that
     * is recorded with the results, on a cluster too, whatever happens to the file later.
     */
    public Path copyOf(String fileName) {
        return PrivateCopies.of(fileName, readBytes(fileName));
    }

    /** Opens a binary file, under the rules of {@link #read}. */
    public byte[] readBytes(String fileName) {
        return files.bytes(fileName);
    }

    /** Returns whether a file is text, for a parameter that takes binary files too. */
    public boolean isText(String fileName) {
        return files.open(fileName).isText();
    }

    /**
     * Tells the user that a value is legal but probably means something else. Call it in the factory's {@code create},
     * and say what was understood and how to write the other reading. A repeated message is shown once.
     */
    public void warn(String message) {
        warnings.add(message);
    }

    /** Returns the warnings so far, in their order. */
    public List<String> warnings() {
        Stream<String> ofParts = inner.values().stream()
                .flatMap(part -> part.arguments().warnings().stream()
                        .map(text -> part.factory().name() + ": " + text));
        return Stream.concat(warnings.stream(), ofParts).toList();
    }

    /** Reads distinct indices below {@code bound}, in the order given, from a list such as 3+5+6+7 or from a file. */
    public int[] indices(String listOrFileName, int bound) {
        return IndexList.isList(listOrFileName)
                ? IndexList.parse(listOrFileName, bound)
                : IndexList.read(read(listOrFileName), bound);
    }

    /** Returns the factory's name with every value, defaults included. Results record this. */
    public Spec resolved() {
        return resolved;
    }
}
