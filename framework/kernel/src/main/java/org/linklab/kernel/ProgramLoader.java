package org.linklab.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.linklab.api.Factory;

/**
 * Loads plugins that are not jars. It packs each into a bundle without classes, which the kernel then hashes, swaps and
 * sends to a cluster as it does any other. The kernel finds it on the class path, and loads jars alone without it.
 */
public interface ProgramLoader {
    /** The entry that marks a packed program. */
    String MARK = "META-INF/linklab-command";

    Optional<ProgramLoader> INSTALLED = ServiceLoader.load(ProgramLoader.class, ProgramLoader.class.getClassLoader())
            .findFirst();

    /** Returns whether a path is such a plugin. Nothing is run to find that out. */
    boolean isAt(Path path);

    /** Returns whether a path that the user named is meant as one, though it may be faulty. */
    boolean isMeant(Path path);

    /** Returns a value that changes whenever the plugin does, given such a value for each file. */
    Object stamp(Path plugin, Function<Path, Object> ofFile);

    /** Returns the bundle, or throws {@link org.linklab.api.BadInputException}. */
    byte[] pack(Path plugin);

    /** Unpacks a bundle into an empty folder. No process is started yet. */
    Unpacked unpack(InputStream bundle, Path home) throws IOException;

    /** Returns what is known of the program that a thread waits for, on lines of its own; else nothing. */
    String whereabouts(Thread thread);

    /** One revision of a program. */
    interface Unpacked extends AutoCloseable {
        /** Starts the program, and returns a factory for each component that it declares. */
        List<Factory> factories();

        /** Ends its processes. */
        @Override
        void close();
    }
}
