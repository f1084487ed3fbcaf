package org.linklab.lab.form;

import java.util.LinkedHashMap;
import java.util.Map;
import org.linklab.api.Spec;
import org.linklab.api.text.Names;

/**
 * One component as the form holds it.
 *
 * @param name of a plugin or a preset, with {@code @version} if there are several; empty for the default
 * @param values as typed; an empty one is left to its default
 */
public record Part(String name, Map<String, String> values) {
    public static Part of(String text) {
        if (text.isBlank()) {
            return new Part("", Map.of());
        }
        Spec spec = Spec.parse(text);
        return new Part(new Spec(spec.name(), spec.version(), Map.of()).toString(), spec.values());
    }

    /** Returns the component as the command line writes it. */
    public String text() {
        Map<String, String> given = new LinkedHashMap<>(values);
        given.replaceAll((key, value) -> Names.trim(value));
        given.values().removeIf(String::isEmpty);
        return name.isEmpty() ? "" : new Spec(name, "", given).toString();
    }
}
