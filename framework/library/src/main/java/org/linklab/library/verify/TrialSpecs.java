package org.linklab.library.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Spec;
import org.linklab.kernel.Plugin;

/** Finds arguments with which to try a factory of which only the declarations are known. */
final class TrialSpecs {
    private static final List<String> GUESSES = List.of("16", "8", "4", "32", "2", "64", "1", "128", "0", "0.5");
    private static final int MAX_TRIALS = 2000;
    /** Enough for a length and a dimension. */
    private static final int MAX_OPTIONAL = 2;

    private final Function<Class<? extends Factory>, List<String>> innerValues;

    /** Takes the values to try for a parameter that is a component of some kind. */
    TrialSpecs(Function<Class<? extends Factory>, List<String>> innerValues) {
        this.innerValues = innerValues;
    }

    /**
     * Returns the factory's examples and presets. For a factory without examples, it guesses the required parameters
     * until a trial passes. The first example or that guess also comes with each other value of each choice and switch.
     */
    List<String> of(Plugin<?> plugin, Consumer<String> trial) {
        Factory factory = plugin.factory();
        List<String> specs = new ArrayList<>();
        Predicate<Map<String, String>> fits = values -> passes(() -> trial.accept(write(factory, values)));
        List<Map<String, String>> examples = factory.examples().stream()
                .map(arguments -> Spec.parse(factory.name() + ":" + arguments).values())
                .toList();
        examples.stream()
                .findFirst()
                .or(() -> guesses(factory, Parameter::required).filter(fits).findFirst())
                .or(() ->
                        guesses(factory, TrialSpecs::isOpenNumber).filter(fits).findFirst())
                .ifPresent(base -> Stream.concat(
                                Stream.of(base), variants(factory, base).filter(fits))
                        .forEach(values -> specs.add(write(factory, values))));
        examples.stream().skip(1).forEach(values -> specs.add(write(factory, values)));
        plugin.presets().forEach(preset -> specs.add(preset.name()));
        return specs;
    }

    /** Returns false if a trial is refused. Any other failure is for the checks to report. */
    static boolean passes(Runnable trial) {
        try {
            trial.run();
            return true;
        } catch (RuntimeException | LinkageError e) {
            return !(e instanceof BadInputException);
        }
    }

    /** A family may need sizes that are optional only because a file can stand in for them. */
    private static boolean isOpenNumber(Parameter<?> parameter) {
        return parameter.required()
                || (parameter.type() == Parameter.Type.INTEGER
                        && parameter.defaultText().isEmpty());
    }

    private Stream<Map<String, String>> guesses(Factory factory, Predicate<Parameter<?>> open) {
        long required =
                factory.parameters().stream().filter(Parameter::required).count();
        List<Map<String, String>> all = List.of(Map.of());
        for (Parameter<?> parameter : factory.parameters().stream().filter(open).toList()) {
            List<String> values = parameter
                    .componentKind()
                    .map(innerValues)
                    .orElse(parameter.choices().isEmpty() ? GUESSES : parameter.choices());
            all = all.stream()
                    .flatMap(head -> Stream.concat(
                            parameter.required() ? Stream.empty() : Stream.of(head),
                            values.stream().map(value -> with(head, parameter, value))))
                    .filter(guess -> guess.size() <= required + MAX_OPTIONAL)
                    .limit(MAX_TRIALS)
                    .toList();
        }
        // Equal values come last, because N = K is a poor example of a code.
        return all.stream()
                .sorted(Comparator.comparing(
                        values -> Set.copyOf(values.values()).size() < values.size()));
    }

    private static Stream<Map<String, String>> variants(Factory factory, Map<String, String> base) {
        return factory.parameters().stream()
                .flatMap(parameter -> parameter.choices().stream()
                        .filter(choice -> !choice.equals(base.getOrDefault(
                                parameter.name(), parameter.defaultText().orElse(""))))
                        .map(choice -> with(base, parameter, choice)));
    }

    private static Map<String, String> with(Map<String, String> values, Parameter<?> parameter, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(parameter.name(), value);
        return more;
    }

    private static String write(Factory factory, Map<String, String> values) {
        return new Spec(factory.name(), "", values).toString();
    }
}
