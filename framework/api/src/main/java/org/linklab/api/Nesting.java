package org.linklab.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linklab.api.text.FileSource;

/** Resolves the components within one component, each once, and keeps the nesting finite. */
final class Nesting {
    private final FileSource files;
    private final FactorySource factories;

    /** The components that enclose these, the outermost first. */
    private final List<Spec> around;

    private final Map<List<Object>, Inner<?>> resolved = new HashMap<>();

    Nesting(FileSource files, FactorySource factories, List<Spec> outer, Spec own) {
        if (outer.contains(own)) {
            throw new BadInputException(own.name() + " contains itself; name another component in its place");
        }
        if (outer.size() > Arguments.MAX_DEPTH) {
            throw new BadInputException("components may be nested " + Arguments.MAX_DEPTH + " deep, but " + own.name()
                    + " lies deeper; use fewer levels");
        }
        this.files = files;
        this.factories = factories;
        around = Stream.concat(outer.stream(), Stream.of(own)).toList();
    }

    FileSource files() {
        return files;
    }

    Inner<?> resolve(Class<? extends Factory> kind, Spec spec) {
        return resolved.computeIfAbsent(List.of(kind, spec), key -> {
            Factory factory = factories.find(kind, spec);
            return new Inner<>(factory, Arguments.nested(factory, spec, new Nesting(files, factories, around, spec)));
        });
    }

    FactorySource factories() {
        return factories;
    }
}
