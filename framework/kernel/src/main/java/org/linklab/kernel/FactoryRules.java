package org.linklab.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.linklab.api.Factory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.text.Names;

/** What a factory must declare rightly before it is listed. Otherwise one bad plugin would break every look-up. */
final class FactoryRules {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
    private static final Pattern KEY = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    private FactoryRules() {}

    static void check(Factory factory) throws Refusal {
        check(factory, "its factory " + factory.getClass().getName());
    }

    static void check(Factory factory, String owner) throws Refusal {
        if (PluginKind.allOf(factory).isEmpty()) {
            throw new Refusal(owner + " is of no known kind; implement CodeFactory, DecoderFactory or the like");
        }
        List<String> names = new ArrayList<>(List.of(ask(owner, "name()", factory::name)));
        ask(owner, "summary()", factory::summary);
        if (factory instanceof Presets presets) {
            names.addAll(namesOf(ask(owner, "presets()", presets::presets), Presets.Preset::name));
        }
        checkNames(owner + " has the name", names, NAME);
        checkNames(
                owner + " has the parameter",
                namesOf(ask(owner, "parameters()", factory::parameters), Parameter::name),
                KEY);
    }

    private static <T> List<String> namesOf(List<T> things, Function<T, String> name) {
        return List.copyOf(things.stream().map(name).toList());
    }

    private static <T> T ask(String owner, String method, Supplier<T> call) throws Refusal {
        T answer;
        try {
            answer = call.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new Refusal(owner + " throws in " + method + ": " + Refusal.rootCause(e));
        }
        if (answer == null) {
            throw new Refusal(owner + " returns null from " + method);
        }
        return answer;
    }

    private static void checkNames(String subject, List<String> names, Pattern valid) throws Refusal {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!valid.matcher(name).matches()) {
                throw new Refusal(subject + " '" + Names.brief(name)
                        + "', which users cannot type; use lower-case letters, digits and hyphens");
            }
            if (!seen.add(name)) {
                throw new Refusal(subject + " '" + name + "' twice; keep one");
            }
        }
    }
}
