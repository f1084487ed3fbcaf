package org.linklab.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;

/**
 * What can be told of a Python script without running it.
 *
 * @param files the script, the modules beside it that it imports, and what these list in {@code FILES}
 */
record PythonScript(Optional<String> version, Set<String> files) {
    private static final int MAX_BYTES = 16 << 20;
    private static final Pattern IMPORTS_PLUGIN =
            Pattern.compile("(?m)^[ \\t]*(?:(?:from|import)[ \\t]+linklab\\.plugin\\b"
                    + "|from[ \\t]+linklab[ \\t]+import[ \\t]*(?:\\([^)]{0,999}|[^\\n#]{0,999})\\bplugin\\b)");
    private static final Pattern IMPORT = Pattern.compile(
            "(?m)(?:^|[;:])[ \\t]*(?:from[ \\t]+(\\w+)[\\w.]*[ \\t]+import\\b|import[ \\t]+([^\\n#;]+))");
    private static final Pattern FILES = Pattern.compile("(?m)^FILES\\b[^=\\n]*=\\s*");
    private static final Pattern LIST_ITEM =
            Pattern.compile("\\G[\\s,]*+(?:#.*|\"([^\"\\n]+)\"|'([^'\\n]+)'|([\\])]))");
    private static final Pattern VERSION = Pattern.compile("(?m)^VERSION\\b[^=\\n]*=\\s*[\"']([^\"'\\n]*)");

    static boolean isNamed(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".py");
    }

    /** A folder may also hold modules and other scripts, which must not be run. */
    static boolean isPlugin(Path file) {
        try {
            return IMPORTS_PLUGIN.matcher(text(file)).find();
        } catch (BadInputException e) {
            return false;
        }
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new BadInputException(file.getFileName() + " cannot be read; check that you may read it", e);
        }
    }

    static PythonScript read(Path script) {
        String text = text(script);
        if (!IMPORTS_PLUGIN.matcher(text).find()) {
            throw new BadInputException("it is no plugin; a plugin has the line 'from linklab import plugin'");
        }
        Set<String> files = new TreeSet<>();
        gather(script.resolveSibling(""), String.valueOf(script.getFileName()), files);
        return new PythonScript(
                VERSION.matcher(text).results().map(found -> found.group(1)).findFirst(), files);
    }

    private static void gather(Path folder, String module, Set<String> files) {
        if (!files.add(module)) {
            return;
        }
        String text = text(folder.resolve(module));
        List<String> imported = IMPORT.matcher(text)
                .results()
                .flatMap(found -> Arrays.stream(Objects.requireNonNullElse(found.group(1), found.group(2))
                        .split(",", -1)))
                .map(name -> name.strip().replaceFirst("(?s)\\W.*", ""))
                .filter(name -> !name.isEmpty() && !name.equals("linklab"))
                .toList();
        for (String name : imported) {
            if (Files.isRegularFile(folder.resolve(name + ".py"))) {
                gather(folder, name + ".py", files);
            } else if (Files.isRegularFile(folder.resolve(name).resolve("__init__.py"))) {
                files.add(name);
            }
        }
        Matcher start = FILES.matcher(text);
        if (start.find()) {
            files.addAll(listed(text.substring(start.end()), module));
        }
    }

    private static List<String> listed(String text, String module) {
        List<String> names = new ArrayList<>();
        Matcher item = LIST_ITEM.matcher(text.startsWith("[") || text.startsWith("(") ? text.substring(1) : "");
        while (item.find()) {
            if (item.group(3) != null) {
                return names;
            }
            Stream.of(item.group(1), item.group(2)).filter(Objects::nonNull).forEach(names::add);
        }
        throw new BadInputException("FILES in " + module
                + " is read before the script runs, so it must be a plain list, as [\"weights.npy\"]");
    }
}
