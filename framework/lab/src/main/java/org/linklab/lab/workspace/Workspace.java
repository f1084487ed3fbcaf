package org.linklab.lab.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.ChainResolver;

/** The folder that the page may read and write. Every path from the page or from a run folder passes through here. */
public final class Workspace {
    private static final int MAX_NAME = 48;

    private final Path root;

    public Workspace(Path folder) {
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot make the folder " + folder + "; give --workspace one that you can write to", e);
        }
    }

    public Path root() {
        return root;
    }

    /** Returns where a name leads once links are followed, or throws {@link BadInputException} if that is outside. */
    public Path resolve(String name) {
        return resolve(root, name);
    }

    public Path resolve(Path folder, String name) {
        try {
            Path path = root.resolve(folder).resolve(name);
            Path existing = path;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = Objects.requireNonNullElse(existing.getParent(), root);
            }
            Path real = existing.toRealPath();
            boolean climbs = false;
            for (int i = existing.getNameCount(); i < path.getNameCount(); i++) {
                // After a folder that does not exist, ".." would lead back to links that were not followed.
                climbs |= path.getName(i).toString().equals("..");
                real = real.resolve(path.getName(i));
            }
            if (!climbs && real.startsWith(root)) {
                return real.normalize();
            }
        } catch (IOException | InvalidPathException e) {
            throw outside(name, e);
        }
        throw outside(name, new AccessDeniedException(name));
    }

    private BadInputException outside(String name, Exception cause) {
        return new BadInputException(
                "'" + Names.brief(name) + "' is not within the workspace, " + root
                        + "; copy it there, or start the lab with another --workspace",
                cause);
    }

    /** Returns a run folder, none of whose files is a link that leads outside. */
    public Path runFolder(String name) {
        Path folder = resolve(name);
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(Files::isSymbolicLink).forEach(link -> resolve(nameOf(link)));
            } catch (IOException e) {
                throw new BadInputException("cannot read the folder " + folder + "; check its permissions", e);
            }
        }
        return folder;
    }

    /** Makes a folder named after some words, and returns its name. */
    public String newFolder(String words) {
        String plain = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), MAX_NAME)).replaceAll("^-|-$", "");
        for (int copy = 1; ; copy++) {
            String name = (stem.isEmpty() ? "run" : stem) + (copy == 1 ? "" : "-" + copy);
            try {
                Files.createDirectory(root.resolve(name));
                return name;
            } catch (IOException e) {
                if (!Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    throw new BadInputException(
                            "cannot write to " + root + "; check the free space and its permissions", e);
                }
            }
        }
    }

    /** Returns how the page names a path: from the workspace if it is inside, with / between the steps. */
    public String nameOf(Path path) {
        if (!path.startsWith(root)) {
            return path.toString();
        }
        return path.equals(root)
                ? "."
                : root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
    }

    /** Returns a resolver whose chains can read no file outside. */
    public ChainResolver resolver(Catalogue catalogue, Path folder) {
        return ChainResolver.reading(catalogue, name -> {
            resolve(folder, name);
            return InputFile.read(root.resolve(folder), name);
        });
    }
}
