package org.linklab.cli.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.PluginOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginKind;
import org.linklab.library.plugins.Installation;
import org.linklab.library.plugins.ProgramScaffold;
import org.linklab.library.plugins.Scaffold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a plugin's project. */
@Command(name = "new-plugin", description = "Write a small working plugin in Java, Python, C or Octave.")
final class NewPluginCommand implements Callable<Integer> {
    private static final String JAVA = "java";
    private static final List<PluginKind<?>> KINDS =
            List.of(PluginKind.CODE, PluginKind.DECODER, PluginKind.MODULATOR, PluginKind.CHANNEL, PluginKind.STAGE);

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            required = true,
            paramLabel = "code|decoder|modulator|channel|stage",
            description = "What the plugin is.")
    String kindText = "";

    @Option(names = "--name", paramLabel = "NAME", description = "The name that users type (default: from DIR).")
    String nameText = "";

    @Option(names = "--language", paramLabel = "java|python|c|octave", description = "The default is java.")
    String languageText = JAVA;

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        List<String> kinds = KINDS.stream().map(PluginKind::name).toList();
        PluginKind<?> kind = KINDS.get(kinds.indexOf(Names.choose("kind", kindText, kinds)));
        String name = name();
        String language = Names.choose(
                "language",
                languageText,
                Stream.concat(Stream.of(JAVA), ProgramScaffold.LANGUAGES.stream())
                        .toList());
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease()) {
            if (catalogue.all(kind).stream().anyMatch(plugin -> plugin.names().contains(name))) {
                throw new BadInputException(
                        "a " + kind.name() + " " + name + " is installed already; choose another --name");
            }
        }
        if (!language.equals(JAVA)) {
            ProgramScaffold scaffold = new ProgramScaffold(kind.name(), name, language);
            Streams.note("Wrote " + scaffold.writeTo(folder) + ". In " + folder + ", run:\n  "
                    + String.join("\n  ", scaffold.nextSteps()));
            return Exit.DONE;
        }
        Path source = new Scaffold(kind.name(), name, Installation.home().resolve("sdk")).writeTo(folder);
        String others = kind.equals(PluginKind.CODE) ? "" : " --code CODE";
        Streams.note("Wrote " + source + ", its test and pom.xml. In " + folder + ", run:\n"
                + "  mvn package\n"
                + "  linklab verify target/" + name + ".jar\n"
                + "  linklab run --plugins target" + others + " --" + kind.name() + " " + name + " --ebn0 0:1:4");
        return Exit.DONE;
    }

    private String name() {
        String fromFolder = Names.normalise(
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
                .replaceAll("[ _.]+", "-");
        String name = nameText.isEmpty() ? fromFolder : Names.normalise(nameText);
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}") || name.endsWith("-sources") || name.endsWith("-javadoc")) {
            throw new BadInputException("'" + Names.brief(name)
                    + "' cannot be a plugin's name; give a --name of letters a to z, digits and hyphens");
        }
        return name;
    }
}
