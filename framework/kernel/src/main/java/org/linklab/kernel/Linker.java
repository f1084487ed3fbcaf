package org.linklab.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;

/**
 * Starts a set of jars as one class space: each import goes to the highest version within the set. A running revision
 * is used again only if both its bytes and its providers are the same, so the importers of a replaced library start
 * afresh. A bundle that uses the services of others starts after them, and afresh whenever any of them does.
 */
final class Linker implements AutoCloseable {
    private static final Comparator<BundleCapability> NEWER = Comparator.comparing(Linker::version)
            .thenComparing(offer -> offer.getRevision().getVersion());

    private final Container container;
    private final Map<List<PluginJar>, String> failedStarts;
    private final List<Revision> held = new ArrayList<>();
    /** An installed form of each jar, from which its imports and exports are read. */
    private final Map<PluginJar, Revision> declared = new LinkedHashMap<>();

    private final Map<PluginJar, Revision> linked = new LinkedHashMap<>();
    private final Map<PluginJar, String> refused = new HashMap<>();
    private final Set<PluginJar> underWay = new HashSet<>();

    /** Starts the jars. {@code failedStarts} spares running again a start that threw or hung. */
    Linker(
            Container container,
            Collection<JarImage> jars,
            Collection<Revision> running,
            Map<List<PluginJar>, String> failedStarts) {
        this.container = container;
        this.failedStarts = failedStarts;
        for (JarImage jar : jars) {
            if (!declared.containsKey(jar.id())) {
                declare(jar, running);
            }
        }
        declared.values().stream().filter(revision -> !usesServices(revision)).forEach(this::link);
        declared.values().forEach(this::link);
    }

    /** Returns the started revision of a jar, if it works. */
    Optional<Revision> revision(PluginJar jar) {
        return Optional.ofNullable(linked.get(jar));
    }

    /** Returns why a jar does not work, if it does not. */
    Optional<String> refusal(PluginJar jar) {
        return Optional.ofNullable(refused.get(jar));
    }

    /** Returns whether one jar offers something that another asks for. */
    boolean feeds(PluginJar library, PluginJar importer) {
        Revision from = declared.get(library);
        Revision to = declared.get(importer);
        return from != null
                && to != null
                && needs(to).anyMatch(need -> offers(from, need).anyMatch(need::matches));
    }

    private void declare(JarImage jar, Collection<Revision> running) {
        try {
            Optional<Revision> same = running.stream()
                    .filter(revision -> revision.jar().id().equals(jar.id()))
                    .findFirst();
            declared.put(jar.id(), same.isPresent() ? same.get() : install(jar));
        } catch (Refusal e) {
            refused.put(jar.id(), e.reason());
        }
    }

    private Revision install(JarImage jar) throws Refusal {
        Revision revision = new Revision(container, jar);
        held.add(revision);
        return revision;
    }

    private void link(Revision declaration) {
        PluginJar id = declaration.jar().id();
        if (linked.containsKey(id) || refused.containsKey(id) || !underWay.add(id)) {
            return;
        }
        try {
            Set<Revision> providers = new LinkedHashSet<>();
            for (BundleRequirement need : needs(declaration).toList()) {
                provider(declaration, need).ifPresent(providers::add);
            }
            linked.put(
                    id,
                    usesServices(declaration)
                            ? startAfterServices(declaration, List.copyOf(providers))
                            : start(declaration, List.copyOf(providers), List.of()));
        } catch (Refusal e) {
            refused.put(id, e.reason());
        }
        underWay.remove(id);
    }

    private static boolean usesServices(Revision revision) {
        return revision.jar().serviceUse() != JarImage.ServiceUse.NONE;
    }

    private Revision startAfterServices(Revision declaration, List<Revision> providers) throws Refusal {
        List<Revision> others = declared.values().stream()
                .filter(other -> !feeds(declaration.jar().id(), other.jar().id()))
                .toList();
        others.stream().filter(other -> !usesServices(other)).forEach(this::link);
        try {
            return start(declaration, providers, List.copyOf(linked.values()));
        } catch (Refusal e) {
            // The service that it lacks may be that of another bundle which uses services.
            others.forEach(this::link);
            return start(declaration, providers, List.copyOf(linked.values()));
        }
    }

    private Revision start(Revision declaration, List<Revision> providers, List<Revision> services) throws Refusal {
        if (declaration.runsWith(providers, services)) {
            return declaration;
        }
        Stream<Revision> around = Stream.concat(providers.stream().flatMap(Revision::closure), services.stream());
        List<PluginJar> key = Stream.concat(Stream.of(declaration), around)
                .map(revision -> revision.jar().id())
                .toList();
        String earlier = failedStarts.get(key);
        if (earlier != null) {
            throw new Refusal(earlier);
        }
        Revision revision = declaration.started() ? install(declaration.jar()) : declaration;
        try {
            revision.start(providers, services);
        } catch (Refusal e) {
            failedStarts.put(key, e.reason());
            throw e;
        }
        return revision;
    }

    /** Returns the other bundle that meets a need; empty if the host or the bundle itself does, or none has to. */
    private Optional<Revision> provider(Revision importer, BundleRequirement need) throws Refusal {
        List<BundleCapability> visible = new ArrayList<>(container.capabilities(need.getNamespace()));
        offers(importer, need).forEach(visible::add);
        if (visible.stream().anyMatch(need::matches)) {
            return Optional.empty();
        }
        List<Revision> candidates = declared.values().stream()
                .filter(other -> offers(other, need).anyMatch(need::matches))
                .toList();
        candidates.forEach(this::link);
        declared.values().stream().flatMap(other -> offers(other, need)).forEach(visible::add);
        TreeMap<BundleCapability, Set<Revision>> working = new TreeMap<>(NEWER);
        for (Revision library : linked.values()) {
            offers(library, need)
                    .filter(need::matches)
                    .forEach(offer -> working.computeIfAbsent(offer, unused -> new LinkedHashSet<>())
                            .add(library));
        }
        if (!working.isEmpty()) {
            return Optional.of(only(working.lastEntry().getValue()));
        }
        if (Constants.RESOLUTION_OPTIONAL.equals(need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE))) {
            return Optional.empty();
        }
        if (candidates.isEmpty()) {
            throw UnmetNeed.explain(need, visible);
        }
        PluginJar library = candidates.get(0).jar().id();
        throw new Refusal(
                underWay.contains(library)
                        ? "it and " + library.name() + " import from each other; move what they share into one"
                        : "it needs " + library.name() + ", which is not loaded; mend that first");
    }

    private static Revision only(Set<Revision> best) throws Refusal {
        if (best.size() > 1) {
            throw new Refusal("it needs a library of which different jars have the same version ("
                    + best.stream()
                            .map(library -> library.jar().id())
                            .map(id -> id.name() + " " + id.version())
                            .collect(Collectors.joining(" and "))
                    + "); remove one, or give the newer a higher version");
        }
        return best.iterator().next();
    }

    private static Stream<BundleRequirement> needs(Revision revision) {
        return revision.declarations().getDeclaredRequirements(null).stream()
                .filter(need -> !"dynamic".equals(need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                .filter(need -> need.getDirectives()
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE));
    }

    private static Stream<BundleCapability> offers(Revision revision, BundleRequirement need) {
        return revision.declarations().getDeclaredCapabilities(need.getNamespace()).stream();
    }

    static Version version(BundleCapability offer) {
        return offer.getAttributes().get(Constants.VERSION_ATTRIBUTE) instanceof Version version
                ? version
                : offer.getRevision().getVersion();
    }

    /** Lets go of what was installed here. Revisions that a snapshot has taken hold of stay. */
    @Override
    public void close() {
        held.forEach(Revision::release);
    }
}
