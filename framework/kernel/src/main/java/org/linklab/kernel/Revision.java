package org.linklab.kernel;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.linklab.api.Factory;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A jar installed as a bundle, and once started, wired to particular revisions of its libraries. It is uninstalled
 * when its last holder lets go: a snapshot that lists it, or a revision that imports from it.
 */
final class Revision {
    private final Container container;
    private final JarImage jar;
    private final Bundle bundle;
    private final AtomicInteger holders = new AtomicInteger(1);
    private volatile boolean stuck;
    private boolean started;
    private List<Revision> providers = List.of();
    private List<Factory> factories = List.of();

    /** The revisions whose services this one could see when it started, and those whose services it has. */
    private List<Revision> visible = List.of();

    private List<Revision> referenced = List.of();

    /** Installs the jar. The caller is its first holder. */
    Revision(Container container, JarImage jar) throws Refusal {
        this.container = container;
        this.jar = jar;
        this.bundle = container.install(jar);
    }

    void start(List<Revision> chosenProviders, List<Revision> serviceProviders) throws Refusal {
        visible = List.copyOf(serviceProviders);
        started = true;
        providers = List.copyOf(chosenProviders);
        providers.forEach(Revision::hold);
        container.confine(bundle, bundlesOf(providers), bundlesOf(visible));
        factories = jar.isProgram()
                ? Activation.start(container.unpack(bundle, jar), bundle)
                : Activation.start(container, bundle, () -> stuck = true);
        Set<Long> bound = visible.isEmpty() ? Set.of() : container.boundBy(bundle);
        referenced = visible.stream()
                .filter(other ->
                        jar.serviceUse() == JarImage.ServiceUse.ANY || bound.contains(other.bundle.getBundleId()))
                .toList();
        referenced.forEach(Revision::hold);
        if (factories.isEmpty()
                && jar.hasClasses()
                && declarations()
                        .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                        .isEmpty()) {
            throw new Refusal("it publishes no factory and exports no package; put @Component on the factory's class");
        }
    }

    private static List<Bundle> bundlesOf(List<Revision> revisions) {
        return revisions.stream().map(revision -> revision.bundle).toList();
    }

    /** Returns whether this revision is running among just these libraries and providers of services. */
    boolean runsWith(List<Revision> libraries, List<Revision> serviceProviders) {
        return started && providers.equals(libraries) && Set.copyOf(visible).equals(Set.copyOf(serviceProviders));
    }

    boolean started() {
        return started;
    }

    JarImage jar() {
        return jar;
    }

    BundleRevision declarations() {
        return bundle.adapt(BundleRevision.class);
    }

    List<Revision> providers() {
        return providers;
    }

    /** Returns this revision, then every one that it imports from or has a service of, directly or not. */
    Stream<Revision> closure() {
        Stream<Revision> used = Stream.concat(providers.stream(), referenced.stream());
        return Stream.concat(Stream.of(this), used.flatMap(Revision::closure)).distinct();
    }

    List<Plugin<?>> plugins() {
        List<PluginJar> jars = closure().map(revision -> revision.jar.id()).toList();
        return factories.stream()
                .<Plugin<?>>map(factory -> new Plugin<>(factory, jars))
                .toList();
    }

    void hold() {
        holders.incrementAndGet();
    }

    void release() {
        // Uninstalling a bundle that hangs in its start would hang too.
        if (holders.decrementAndGet() == 0 && !stuck) {
            container.uninstall(bundle);
            providers.forEach(Revision::release);
            referenced.forEach(Revision::release);
        }
    }
}
