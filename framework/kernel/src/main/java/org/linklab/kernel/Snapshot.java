package org.linklab.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.linklab.kernel.BundleStatus.State;

/** The revisions in use at one moment, by file. It holds them until its last lease ends. */
final class Snapshot {
    private final Map<Path, Revision> revisions;
    private final List<BundleStatus> statuses = new ArrayList<>();
    private final List<Plugin<?>> plugins = new ArrayList<>();
    private final AtomicInteger holders = new AtomicInteger(1);

    /** Takes hold of the revisions; {@code unused} has the status of each file whose present content was refused. */
    Snapshot(Collection<Path> files, Map<Path, Revision> revisions, Map<Path, BundleStatus> unused) {
        this.revisions = new LinkedHashMap<>(revisions);
        revisions.values().forEach(Revision::hold);
        Map<Revision, Path> homes = new LinkedHashMap<>();
        revisions.forEach((file, revision) -> homes.putIfAbsent(revision, file));
        Map<String, Set<Path>> providers = new LinkedHashMap<>();
        homes.forEach((revision, file) -> {
            plugins.addAll(revision.plugins());
            claims(revision)
                    .forEach(claim -> providers
                            .computeIfAbsent(claim, name -> new LinkedHashSet<>())
                            .add(file));
        });
        for (Path file : files) {
            BundleStatus refused = unused.get(file);
            Revision revision = revisions.get(file);
            if (refused != null) {
                statuses.add(refused);
            } else if (revision != null) {
                statuses.add(status(file, revision, homes.getOrDefault(revision, file), providers));
            }
        }
    }

    /** Returns the names that a revision offers, each with its kind, such as "decoder scl". */
    private static List<String> claims(Revision revision) {
        List<String> claims = new ArrayList<>();
        for (Plugin<?> plugin : revision.plugins()) {
            for (PluginKind<?> kind : PluginKind.allOf(plugin.factory())) {
                plugin.names().forEach(name -> claims.add(kind.name() + " " + name));
            }
        }
        return claims;
    }

    private BundleStatus status(Path file, Revision revision, Path home, Map<String, Set<Path>> providers) {
        PluginJar id = revision.jar().id();
        if (!home.equals(file)) {
            return new BundleStatus(file, id.name(), id.version(), State.DUPLICATE, "it is the same jar as " + home);
        }
        String note = "";
        for (String claim : claims(revision)) {
            for (Path other : providers.getOrDefault(claim, Set.of())) {
                PluginJar rival =
                        Objects.requireNonNull(revisions.get(other)).jar().id();
                if (other.equals(file)) {
                    continue;
                }
                if (rival.builtIn() != id.builtIn()) {
                    String name = claim.substring(claim.indexOf(' ') + 1);
                    note = id.builtIn()
                            ? note
                            : "it has the name of the built-in " + claim + ", which is now " + name + "@"
                                    + Catalogue.BUILT_IN;
                    continue;
                }
                boolean sameVersion = rival.version().equals(id.version());
                String shared = other + " offers the " + claim + " too; "
                        + (sameVersion
                                ? "remove one, or give them different versions"
                                : "choose with @" + id.version() + " or @" + rival.version() + " after the name");
                if (sameVersion || !rival.name().equals(id.name())) {
                    return new BundleStatus(file, id.name(), id.version(), State.CONTESTED, shared);
                }
                note = note.isEmpty() ? shared : note;
            }
        }
        return new BundleStatus(file, id.name(), id.version(), State.ACTIVE, note);
    }

    Map<Path, Revision> revisions() {
        return Collections.unmodifiableMap(revisions);
    }

    List<BundleStatus> statuses() {
        return List.copyOf(statuses);
    }

    /** Returns a catalogue of this snapshot, or empty if it has been let go of meanwhile. */
    Optional<Catalogue> lease() {
        if (holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            return Optional.empty();
        }
        Map<PluginJar, Supplier<byte[]>> contents = new HashMap<>();
        revisions.values().stream().map(Revision::jar).forEach(jar -> contents.put(jar.id(), jar::copy));
        return Optional.of(new Catalogue(plugins, contents, this::release));
    }

    void release() {
        if (holders.decrementAndGet() == 0) {
            revisions.values().forEach(Revision::release);
        }
    }

    /** Returns a sentence for each thing that is different from an earlier snapshot. */
    List<String> changesSince(Snapshot earlier) {
        List<String> changes = new ArrayList<>();
        for (BundleStatus status : statuses) {
            Revision was = earlier.revisions.get(status.file());
            Revision is = revisions.get(status.file());
            boolean swapped =
                    was != null && is != null && !was.jar().id().equals(is.jar().id());
            if (swapped) {
                changes.add(status.file() + " is swapped in (" + status.name() + " " + status.version() + ").");
            }
            if (!earlier.statuses.contains(status) && (status.problem() || !swapped)) {
                changes.add(status.sentence());
            }
        }
        for (BundleStatus status : earlier.statuses) {
            if (statuses.stream().noneMatch(other -> other.file().equals(status.file()))) {
                changes.add(status.file() + " was removed.");
            }
        }
        return changes;
    }
}
