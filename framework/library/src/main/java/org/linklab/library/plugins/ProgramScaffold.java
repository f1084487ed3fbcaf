package org.linklab.library.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.linklab.program.ProgramSource;
import org.linklab.simulation.results.WriteFailure;

/** The files of a new plugin in a language other than Java, from the templates in {@code scaffold/LANGUAGE}. */
public record ProgramScaffold(String kind, String name, String language) {
    public static final List<String> LANGUAGES = List.of("python", "c", "octave");

    /** Writes the plugin, and returns the file that the author edits. */
    public Path writeTo(Path folder) {
        Path source = folder.resolve(
                switch (language) {
                    case "python" -> name + ".py";
                    case "c" -> "plugin.c";
                    default -> "answer.m";
                });
        List<String> others = switch (language) {
            case "python" -> List.of();
            case "c" -> List.of("linklab.h", "Makefile", ProgramSource.MANIFEST);
            default -> List.of("serve.m", ProgramSource.MANIFEST);
        };
        try {
            Scaffold.requireEmpty(folder);
            Scaffold.write(folder.resolve(".gitignore"), language.equals("c") ? "/plugin\nresults/\n" : "results/\n");
            Scaffold.write(source, Scaffold.fill(language + "/" + kind, Map.of("name", name)));
            for (String file : others) {
                Scaffold.write(folder.resolve(file), Scaffold.fill(language + "/" + file, Map.of()));
            }
        } catch (IOException e) {
            throw WriteFailure.of(folder, e);
        }
        return source;
    }

    /** Returns the commands that build, check and run the plugin in its folder. */
    public List<String> nextSteps() {
        List<String> steps = new ArrayList<>(language.equals("c") ? List.of("make") : List.of());
        steps.add("linklab verify .");
        steps.add("linklab run --plugins ." + (kind.equals("code") ? "" : " --code rm:m=5,r=2") + " --" + kind + " "
                + name + " --ebn0 0:1:4");
        return steps;
    }
}
