package org.linklab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.linklab.api.VectorPath;

/** What some tests of every module need. A test without it is skipped with a reason, or fails where it was promised. */
public final class Prerequisites {
    private static final String OUTSIDE_DATA = "LINKLAB_OUTSIDE_DATA";

    private Prerequisites() {}

    /** Returns one of other people's files, which docs/architecture.md lists. */
    public static Path outsideFile(String name) {
        return outsideFile(
                name, Optional.ofNullable(System.getenv(OUTSIDE_DATA)).orElse(""));
    }

    static Path outsideFile(String name, String folder) {
        assumeTrue(!folder.isBlank(), name + " is not in the repository; set " + OUTSIDE_DATA + " to its folder");
        Path file = Path.of(System.getProperty("linklab.root")).resolve(folder).resolve(name);
        assertThat(file).as("a file in " + OUTSIDE_DATA).isRegularFile();
        return file;
    }

    /** Skips a test that would compare scalar code with itself. In CI, it fails. */
    public static void vectorPath() {
        Optional<String> obstacle = VectorPath.obstacle();
        assumeTrue(
                obstacle.isEmpty() || System.getenv("CI") != null,
                () -> "there is no vector path to compare with, since " + obstacle.orElse(""));
        assertThat(obstacle).as("the obstacle to the vector path").isEmpty();
    }
}
