package org.linklab.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Factory;
import org.linklab.kernel.ProgramFailure;
import org.linklab.kernel.ProgramLoader;

/** One revision of a plugin in another language. It runs from a private copy of its files, so what was hashed runs. */
public final class Program implements ProgramLoader.Unpacked {
    /** The command of a plugin that lives in the program which started linklab. */
    public static final String CALLER = "(caller)";

    /** The command of a Python script. */
    static final String SCRIPT = "(python)";

    private static final List<String> PYTHON_MODULES = List.of("plugin.py", "_wire.py", "_worker.py");
    private static final String PYTHON_START =
            "import sys; sys.path.insert(0, sys.argv[1]);" + " from linklab._worker import main; main(sys.argv[2])";
    private static final String PYTHON_PACKAGE = """
            def __getattr__(name):
                raise AttributeError(f"a plugin has only linklab.plugin, and no linklab.{name}")
            """;

    private static volatile @Nullable Function<String, ProgramCopy> caller;

    private final ProcessPool pool;

    private Program(Supplier<ProgramCopy> starter) {
        pool = new ProcessPool(starter);
    }

    /** Names the way to the program that started this JVM. It is given the word that follows {@link #CALLER}. */
    public static void setCaller(Function<String, ProgramCopy> pool) {
        caller = pool;
    }

    /** Unpacks what {@link ProgramSource#pack} made into an empty folder. No process is started yet. */
    public static Program unpack(InputStream packed, Path home) throws IOException {
        Path folder = Files.createDirectories(home.resolve("files")).toRealPath();
        List<String> command = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(packed)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(ProgramLoader.MARK)) {
                    command.addAll(new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
                } else if (entry.getName().startsWith(ProgramSource.FILES_ENTRY)) {
                    Path file = folder.resolve(entry.getName().substring(ProgramSource.FILES_ENTRY.length()))
                            .normalize();
                    if (!file.startsWith(folder)) {
                        throw new ProgramFailure("its file " + entry.getName() + " lies outside its folder");
                    }
                    Files.createDirectories(file.resolveSibling(""));
                    Files.copy(zip, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
        return new Program(starter(command, folder));
    }

    private static Supplier<ProgramCopy> starter(List<String> command, Path folder) throws IOException {
        Function<String, ProgramCopy> toCaller = caller;
        if (command.get(0).equals(CALLER) && toCaller != null) {
            return () -> toCaller.apply(command.get(1));
        }
        boolean script = command.get(0).equals(SCRIPT);
        List<String> words = new ArrayList<>(
                script
                        ? List.of(Interpreters.PYTHON, "-c", PYTHON_START, pythonPackage(folder), command.get(1))
                        : command);
        words.set(0, Interpreters.find(words.get(0), folder).toString());
        return () -> new Subprocess(words, folder, script);
    }

    /** Writes the modules that a script imports, so that it needs no installed package. */
    private static String pythonPackage(Path folder) throws IOException {
        Path modules = Files.createDirectories(folder.resolveSibling("python").resolve("linklab"));
        Files.writeString(modules.resolve("__init__.py"), PYTHON_PACKAGE);
        for (String name : PYTHON_MODULES) {
            try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(name), name)) {
                Files.copy(in, modules.resolve(name));
            }
        }
        return String.valueOf(modules.getParent());
    }

    @Override
    public List<Factory> factories() {
        return Declaration.parse(pool.describe().text("components")).stream()
                .map(declaration -> ProgramFactory.of(declaration, pool))
                .toList();
    }

    /** Ends the program's processes. */
    @Override
    public void close() {
        pool.close();
    }
}
