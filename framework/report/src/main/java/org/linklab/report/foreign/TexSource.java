package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;

/** Walks through TeX source, without its comments. Nothing is run; only macros without parameters are replaced. */
final class TexSource {
    private static final Pattern COMMENT = Pattern.compile("\\\\[\\\\%]|%[^\n]*+");
    private static final Pattern DISABLED = Pattern.compile(
            "(?s)\\\\iffalse\\b.*?(?:\\\\(?:fi|else)\\b|\\z)|\\\\begin\\{comment}.*?(?:\\\\end\\{comment}|\\z)|\\\\end\\{document}.*+");
    private static final Pattern DEFINITION = Pattern.compile(
            "\\\\(?:def|(?:re)?newcommand\\*?)\\h*+\\{?\\\\(\\p{Alpha}++)}?\\h*+\\{((?:[^{}\n]|\\{(?:[^{}\n]|\\{[^{}\n]*+})*+})*+)}");
    private static final Pattern COMMAND = Pattern.compile("\\\\(\\p{Alpha}++)(?:\\{})?");
    private static final int LONGEST_MACRO = 200;

    private final String file;
    private final String text;
    private int position;
    private int line = 1;

    TexSource(TextFile source) {
        file = source.name();
        String bare = COMMENT.matcher(source.text())
                .replaceAll(found -> found.group().startsWith("%") ? "" : Matcher.quoteReplacement(found.group()));
        text = expanded(DISABLED.matcher(bare).replaceAll(found -> found.group().replaceAll("[^\n]++", "")));
    }

    /** A macro holds from its definition to the next one of its name. */
    private String expanded(String source) {
        Map<String, String> macros = new HashMap<>();
        Matcher definition = DEFINITION.matcher(source);
        StringBuilder result = new StringBuilder();
        int end = 0;
        for (; definition.find(); end = definition.end()) {
            replace(source.substring(end, definition.start()), macros, result);
            StringBuilder body = new StringBuilder();
            replace(definition.group(2), macros, body);
            if (body.length() <= LONGEST_MACRO) {
                macros.put(definition.group(1), body.toString());
            }
        }
        replace(source.substring(end), macros, result);
        return result.toString();
    }

    private void replace(String source, Map<String, String> macros, StringBuilder result) {
        Matcher command = COMMAND.matcher(source);
        while (command.find()) {
            command.appendReplacement(
                    result, Matcher.quoteReplacement(macros.getOrDefault(command.group(1), command.group())));
            if (result.length() > 2L * TextFile.MAX_BYTES) {
                throw new BadInputException(file + " is too large with its macros replaced; keep only the figure");
            }
        }
        command.appendTail(result);
    }

    int line() {
        return line;
    }

    private void moveTo(int target) {
        for (; position < target; position++) {
            line += text.charAt(position) == '\n' ? 1 : 0;
        }
    }

    /** Moves past the next match, wherever it is. */
    Optional<MatchResult> find(Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find(position) ? Optional.of(taken(matcher)) : Optional.empty();
    }

    /** Moves past a match, if it comes next. */
    Optional<MatchResult> take(Pattern pattern) {
        skipBlanks();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        return matcher.lookingAt() ? Optional.of(taken(matcher)) : Optional.empty();
    }

    private MatchResult taken(Matcher matcher) {
        moveTo(matcher.end());
        return matcher;
    }

    private void skipBlanks() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            moveTo(position + 1);
        }
    }

    /** Takes what stands in square brackets, or returns an empty text. */
    String options() {
        return enclosed('[', ']').orElse("");
    }

    /** Takes what stands in braces, if they come next. */
    Optional<String> group() {
        return enclosed('{', '}');
    }

    private Optional<String> enclosed(char open, char close) {
        skipBlanks();
        if (position == text.length() || text.charAt(position) != open) {
            return Optional.empty();
        }
        int start = position + 1;
        int end = next(text, start, close);
        if (end == text.length()) {
            throw new BadInputException(
                    file + ", line " + line + ": a " + open + " is not closed; give the whole figure");
        }
        moveTo(end + 1);
        return Optional.of(text.substring(start, end));
    }

    /** Returns the place of the next such character outside braces, or the length of the text. */
    static int next(String text, int from, char wanted) {
        for (int i = from, depth = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == wanted && depth == 0) {
                return i;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            i += c == '\\' ? 1 : 0;
        }
        return text.length();
    }

    /** Splits a list at its commas outside braces. */
    static List<String> items(String list, char separator) {
        List<String> items = new ArrayList<>();
        for (int start = 0, end; start < list.length(); start = end + 1) {
            end = next(list, start, separator);
            items.add(list.substring(start, end).strip());
        }
        return items;
    }

    static String unbraced(String value) {
        return value.startsWith("{") && next(value, 1, '}') == value.length() - 1
                ? value.substring(1, value.length() - 1).strip()
                : value;
    }
}
