package org.linklab.kernel;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.apache.felix.framework.Felix;
import org.apache.felix.scr.impl.Activator;
import org.linklab.api.Factory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** A running Felix with Declarative Services. Bundles see the JDK and the linklab API, and nothing else of the host. */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 3000;

    /** bnd ties a plugin that implements RandomSource to the minor version that it was built for. That type is unchanged. */
    private static final String FIRST_API = ",org.linklab.api;version=1.0.0";

    private final BundleCache cache = new BundleCache();
    private final ProviderFilter filter = new ProviderFilter();
    private final ServiceFilter services = new ServiceFilter();
    private final Felix felix;
    private final Map<Bundle, ProgramLoader.Unpacked> programs = new ConcurrentHashMap<>();
    private long installed;
    private Optional<UncheckedIOException> storageFault = Optional.empty();

    Container() {
        Map<String, Object> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        // Felix would not start on a file system without locks, so the cache locks itself.
        settings.put("felix.cache.locking", "false");
        // The old and the new revision of a swapped bundle are installed together.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        settings.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                apiExports() + FIRST_API + ",org.osgi.service.component;version=1.5.1" + vectorExport());
        // The component runtime runs from the host's class path, which spares installing four bundles at each start.
        settings.put("felix.systembundle.activators", List.of(new Activator()));
        settings.put(
                Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA,
                "osgi.extender;osgi.extender=osgi.component;version:Version=1.5");
        settings.put("felix.bootdelegation.implicit", "false");
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.resolver.parallelism", "1");
        // Failures reach the user as refusals.
        settings.put("felix.log.level", "0");
        settings.put("ds.log.enabled", "false");
        felix = new Felix(settings);
        try {
            felix.start();
        } catch (BundleException e) {
            cache.close();
            noteStorageFault(e);
            requireStorage();
            throw new IllegalStateException("the plugin framework did not start: " + Refusal.rootCause(e), e);
        }
        context().registerService(ResolverHookFactory.class, triggers -> filter, null);
        context()
                .registerService(
                        new String[] {FindHook.class.getName(), EventListenerHook.class.getName()}, services, null);
    }

    /** Returns the API's packages at their versions, as its own manifest declares them. */
    private static String apiExports() {
        String known = Factory.class.getName().replace('.', '/') + ".class";
        String address = String.valueOf(Factory.class.getResource("/" + known));
        try {
            URLConnection manifest = URI.create(address.replace(known, JarFile.MANIFEST_NAME))
                    .toURL()
                    .openConnection();
            try (InputStream in = manifest.getInputStream()) {
                return Objects.requireNonNull(
                        new Manifest(in).getMainAttributes().getValue(Constants.EXPORT_PACKAGE),
                        "linklab-api must be on the class path as a jar of its own, with its manifest");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the manifest of linklab-api", e);
        }
    }

    private static String vectorExport() {
        boolean present = ClassLoader.getPlatformClassLoader().getResource("jdk/incubator/vector/Vector.class") != null;
        return present ? ",jdk.incubator.vector" : "";
    }

    BundleContext context() {
        return felix.getBundleContext();
    }

    ServiceComponentRuntime components() {
        return context().getService(context().getServiceReference(ServiceComponentRuntime.class));
    }

    /** Returns what the host itself offers in a namespace: packages, the Java version, the component runtime. */
    List<BundleCapability> capabilities(String namespace) {
        return felix.adapt(BundleWiring.class).getCapabilities(namespace);
    }

    /** Installs a jar as a new bundle. Updating one in place would break the services of it that are in use. */
    Bundle install(JarImage jar) throws Refusal {
        try {
            return context().installBundle("linklab:" + ++installed, jar.open());
        } catch (BundleException | IllegalArgumentException e) {
            throw new Refusal(noteStorageFault(e)
                    .map(fault -> "linklab " + fault.getMessage())
                    .orElse("it cannot be installed (" + Refusal.rootCause(e) + "); build it again"));
        }
    }

    /** A jar comes from memory, so an I/O error that is not about its format is the temporary folder's. */
    private Optional<UncheckedIOException> noteStorageFault(Exception failure) {
        if (Refusal.root(failure) instanceof IOException cause
                && !(cause instanceof ZipException || cause instanceof EOFException)) {
            storageFault = Optional.of(BundleCache.unwritable(cause));
            return storageFault;
        }
        return Optional.empty();
    }

    /** Throws if a jar has failed only because it could not be copied to the temporary folder. */
    void requireStorage() {
        if (storageFault.isPresent()) {
            throw storageFault.get();
        }
    }

    /** Confines a bundle's imports, and the services that it sees, to the host, itself and the given bundles. */
    void confine(Bundle bundle, List<Bundle> libraries, List<Bundle> serviceProviders) {
        filter.allow(bundle, libraries);
        services.allow(bundle, serviceProviders);
    }

    /** Returns the numbers of the bundles to whose services a bundle's components are bound. */
    Set<Long> boundBy(Bundle bundle) {
        return components().getComponentDescriptionDTOs(bundle).stream()
                .flatMap(component -> components().getComponentConfigurationDTOs(component).stream())
                .flatMap(state -> Arrays.stream(state.satisfiedReferences))
                .flatMap(reference -> Arrays.stream(reference.boundServices))
                .map(service -> service.bundle)
                .collect(Collectors.toSet());
    }

    /** Makes the private copy of a plugin in another language. It goes, with its processes, when its bundle does. */
    ProgramLoader.Unpacked unpack(Bundle bundle, JarImage jar) throws Refusal {
        try {
            ProgramLoader.Unpacked program = ProgramLoader.INSTALLED
                    .orElseThrow(() ->
                            new Refusal("it is no Java plugin, and linklab-programs.jar is not on the class path"))
                    .unpack(jar.open(), homeOf(bundle));
            programs.put(bundle, program);
            return program;
        } catch (ProgramFailure e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new Refusal("linklab " + BundleCache.unwritable(e).getMessage());
        }
    }

    private Path homeOf(Bundle bundle) {
        return cache.folder().resolve("program-" + bundle.getBundleId());
    }

    void uninstall(Bundle bundle) {
        ProgramLoader.Unpacked program = programs.remove(bundle);
        if (program != null) {
            program.close();
            BundleCache.delete(homeOf(bundle));
        }
        filter.forget(bundle);
        services.forget(bundle);
        try {
            bundle.uninstall();
        } catch (BundleException | IllegalStateException e) {
            // The framework has stopped, and taken the bundle with it.
        }
    }

    @Override
    public void close() {
        programs.values().forEach(ProgramLoader.Unpacked::close);
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException("the plugin framework did not stop: " + Refusal.rootCause(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            cache.close();
        }
    }
}
