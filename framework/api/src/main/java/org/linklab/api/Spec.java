package org.linklab.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.linklab.api.text.Names;

/**
 * A component as users write it: {@code name}, {@code name@version} or {@code name:key=value,key=value}. A value
 * that holds a comma goes in brackets or double quotes, and one that is itself a component in round brackets.
 *
 * @param name in lower case
 * @param version the version of the plugin, or empty if there is only one
 * @param values by lower-case key, in the order written
 */
public record Spec(String name, String version, Map<String, String> values) {
    private static final int MAX_LENGTH = 1 << 20;
    private static final Pattern INNER = Pattern.compile("(?s)\\(\\s*+[\\d-]*+[a-zA-Z][\\w-]*+\\s*+([:@].*)?\\)");

    /** Copies the values. */
    public Spec {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Reads a component, or throws {@link BadInputException}. */
    public static Spec parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("a component is limited to " + MAX_LENGTH + " characters; put lists in files");
        }
        int colon = text.indexOf(':');
        String head = Names.trim(colon < 0 ? text : text.substring(0, colon));
        int at = head.indexOf('@');
        String name = Names.normalise(at < 0 ? head : head.substring(0, at));
        String version = at < 0 ? "" : Names.trim(head.substring(at + 1));
        if (name.isEmpty() || name.contains("=") || (at >= 0 && version.isEmpty())) {
            throw new BadInputException("'" + Names.brief(text) + "' is not a component; write name,"
                    + " name@version or name:key=value,key=value");
        }
        Map<String, String> values = new LinkedHashMap<>();
        try {
            for (String pair : colon < 0 ? List.<String>of() : pairs(text.substring(colon + 1))) {
                add(pair, values);
            }
        } catch (BadInputException e) {
            throw e.at(Names.brief(name));
        }
        return new Spec(name, version, values);
    }

    /** Reads a component that is the value of a parameter. A bare name needs no brackets. */
    static Spec parseInner(String value) {
        String text = Names.trim(value);
        return parse(isInner(text) ? text.substring(1, text.length() - 1) : text);
    }

    /** Returns whether a value is one component in round brackets, which needs no quotes and may hold some. */
    private static boolean isInner(String value) {
        if (!INNER.matcher(value).matches()) {
            return false;
        }
        try {
            return pairs(value).size() == 1;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static void add(String pair, Map<String, String> values) {
        int equals = pair.indexOf('=');
        if (equals < 0) {
            throw new BadInputException("'" + Names.brief(pair) + "' is not key=value; commas separate parameters, so"
                    + " join a list with + and write decimals with a point");
        }
        String key = Names.normalise(pair.substring(0, equals));
        String value = Names.trim(pair.substring(equals + 1));
        if (value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"")) {
            value = value.substring(1, value.length() - 1);
        }
        if (key.isEmpty() || value.isEmpty() || (value.contains("\"") && !isInner(value))) {
            throw new BadInputException("'" + Names.brief(pair) + "' needs a key and one value, as in n=128");
        }
        if (values.put(key, value) != null) {
            throw new BadInputException(Names.brief(key) + " is given twice; keep one");
        }
    }

    private static List<String> pairs(String text) {
        List<String> pairs = new ArrayList<>();
        int depth = 0;
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '[' || c == '(')) {
                depth++;
            } else if (!quoted && (c == ']' || c == ')')) {
                depth--;
            } else if (!quoted && depth == 0 && c == ',') {
                pairs.add(Names.trim(text.substring(start, i)));
                start = i + 1;
            }
        }
        if (quoted || depth != 0) {
            throw new BadInputException("a bracket or quote is not closed in '" + Names.brief(text) + "'");
        }
        pairs.add(Names.trim(text.substring(start)));
        pairs.removeIf(String::isEmpty);
        return pairs;
    }

    /** Returns the component as {@link #parse} reads it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(version.isEmpty() ? name : name + "@" + version);
        char separator = ':';
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String value = entry.getValue();
            boolean plain = value.equals(Names.trim(value)) && value.chars().noneMatch(c -> ",[]()".indexOf(c) >= 0);
            text.append(separator)
                    .append(entry.getKey())
                    .append('=')
                    .append(plain || isInner(value) ? value : '"' + value + '"');
            separator = ',';
        }
        return text.toString();
    }
}
