package org.linklab.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.linklab.kernel.BundleStatus.State;

/**
 * One step from a snapshot to the next. All new jars are tried together, so a library and its importers can change at
 * once. A new jar that fails, or that makes a working bundle fail, gives way to what its file held before, and the
 * rest are tried again.
 */
final class Swap {
    private final Container container;
    private final Map<Path, Revision> before;
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, JarImage> chosen = new LinkedHashMap<>();
    private final Map<Path, BundleStatus> unused = new HashMap<>();

    Swap(Container container, Snapshot current) {
        this.container = container;
        this.before = current.revisions();
    }

    /** Adds a file with its present content. */
    void offer(Path file, JarImage jar) {
        files.add(file);
        chosen.put(file, jar);
    }

    /** Adds a file whose present content is no bundle. */
    void offerBroken(Path file, String reason) {
        files.add(file);
        giveWay(file, reason);
    }

    Snapshot finish(Map<List<PluginJar>, String> failedStarts) {
        while (true) {
            try (Linker linker = new Linker(container, chosen.values(), before.values(), failedStarts)) {
                if (!retreat(linker)) {
                    return snapshot(linker);
                }
            }
        }
    }

    /** Takes back one change that did harm, and returns whether there was one. */
    private boolean retreat(Linker linker) {
        List<Path> changed = chosen.keySet().stream().filter(this::changed).toList();
        // Libraries go first: an importer may have failed only because of one.
        List<Path> failed = changed.stream()
                .filter(file ->
                        before.containsKey(file) && linker.refusal(id(file)).isPresent())
                .sorted(Comparator.comparing(file ->
                        changed.stream().anyMatch(other -> !other.equals(file) && linker.feeds(id(other), id(file)))))
                .toList();
        if (!failed.isEmpty()) {
            giveWay(failed.get(0), linker.refusal(id(failed.get(0))).orElseThrow());
            return true;
        }
        for (Path victim : chosen.keySet()) {
            Revision worked = before.get(victim);
            Optional<String> harm = linker.refusal(id(victim));
            if (worked == null || harm.isEmpty()) {
                continue;
            }
            for (Path library : changed) {
                boolean replaced = worked.providers().contains(before.get(library));
                if (linker.refusal(id(library)).isEmpty() && (replaced || linker.feeds(id(library), id(victim)))) {
                    giveWay(library, "it would break " + victim.getFileName() + " (" + harm.get() + ")");
                    return true;
                }
            }
        }
        return false;
    }

    private PluginJar id(Path file) {
        return Objects.requireNonNull(chosen.get(file)).id();
    }

    private boolean changed(Path file) {
        Revision old = before.get(file);
        return old == null || !old.jar().id().equals(id(file));
    }

    private void giveWay(Path file, String reason) {
        Revision old = before.get(file);
        if (old == null) {
            refuse(file, reason);
            chosen.remove(file);
        } else {
            PluginJar id = old.jar().id();
            unused.put(file, new BundleStatus(file, id.name(), id.version(), State.KEPT, reason));
            chosen.put(file, old.jar());
        }
    }

    private void refuse(Path file, String reason) {
        PluginJar id = chosen.containsKey(file) ? id(file) : new PluginJar("", "", "");
        unused.put(file, new BundleStatus(file, id.name(), id.version(), State.REFUSED, reason));
    }

    private Snapshot snapshot(Linker linker) {
        Map<Path, Revision> revisions = new LinkedHashMap<>();
        for (Path file : chosen.keySet()) {
            linker.revision(id(file)).ifPresent(revision -> revisions.put(file, revision));
            linker.refusal(id(file)).ifPresent(reason -> refuse(file, reason));
        }
        return new Snapshot(files, revisions, unused);
    }
}
