package org.linklab.library.runs;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.library.plugins.Installation;
import org.linklab.simulation.engine.EngineProvider;

/** Finds an engine that is an optional part. It has a folder of its own, so that other commands never open its jars. */
public final class OptionalEngine {
    private static final Map<String, ClassLoader> LOADERS = new HashMap<>();

    private OptionalEngine() {}

    public static EngineProvider find(String name) {
        // Under spark-submit the engine is on the class path already.
        return provider(name, OptionalEngine.class.getClassLoader())
                .or(() -> provider(name, LOADERS.computeIfAbsent(name, OptionalEngine::loader)))
                .orElseThrow(() -> missing(name));
    }

    private static Optional<EngineProvider> provider(String name, ClassLoader loader) {
        Optional<EngineProvider> found = ServiceLoader.load(EngineProvider.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.name().equals(name))
                .findFirst();
        // Spark finds its classes through the context class loader, which its threads inherit from this one.
        found.ifPresent(provider -> Thread.currentThread().setContextClassLoader(loader));
        return found;
    }

    private static ClassLoader loader(String name) {
        try (Stream<Path> files = Files.walk(Installation.home().resolve(name).toRealPath(), 2)) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            return new EngineLoader(jars);
        } catch (IOException e) {
            throw missing(name);
        }
    }

    /** Adds an engine's jars to the host's. The host binds SLF4J to silence, so an engine brings and binds its own. */
    private static final class EngineLoader extends URLClassLoader {
        private static final String LOGGING = "org.slf4j.";

        static {
            registerAsParallelCapable();
        }

        EngineLoader(List<URL> jars) {
            super(jars.toArray(URL[]::new), OptionalEngine.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(LOGGING)) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        }

        /** The host's SLF4J binding is within reach twice: through the parent, and through the engine's Class-Path. */
        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            if (!name.contains(LOGGING)) {
                return super.getResources(name);
            }
            return Collections.enumeration(Collections.list(findResources(name)).stream()
                    .filter(found -> Stream.of(getURLs())
                            .anyMatch(jar -> found.toString().startsWith("jar:" + jar + "!")))
                    .toList());
        }
    }

    private static BadInputException missing(String name) {
        Path home = Installation.home();
        Path sources = home.resolve("../../..").normalize();
        String command = "mvn -P" + name + " -DskipTests package";
        return new BadInputException("the " + name + " engine is an optional part, and is not installed; "
                + (Files.isDirectory(sources.resolve("framework").resolve(name))
                        ? "add it with '" + command + "' in " + sources
                        : "run '" + command + "' in linklab's sources, and copy bundles/target/linklab/" + name
                                + " into " + home));
    }
}
