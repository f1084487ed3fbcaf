package org.linklab.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;

/** The values of a factory's parameters: checked against their declarations, with defaults filled in. */
public final class Arguments {
    private final Spec resolved;
    private final FileSource files;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    private Arguments(Spec resolved, FileSource files) {
        this.resolved = resolved;
        this.files = files;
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
        Map<String, String> given = new LinkedHashMap<>(presetValues(factory, spec.name()));
        given.putAll(spec.values());
        try {
            factory.derivedDefaults(check(factory, given, files)).forEach(given::putIfAbsent);
            return check(factory, given, files);
        } catch (BadInputException e) {
            throw e.at(spec.name());
        }
    }

    private static Arguments check(Factory factory, Map<String, String> given, FileSource files) {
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
        return new Arguments(new Spec(factory.name(), "", values), files);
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
        return List.copyOf(warnings);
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
