package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.BadInputException;

class AtomicFileTest {
    private static final byte[] NEW = {'n', 'e', 'w'};

    @TempDir
    Path folder;

    private static AtomicFile.Rename refusing(int times) {
        AtomicInteger left = new AtomicInteger(times);
        return (draft, file) -> {
            if (left.getAndDecrement() > 0) {
                throw new AccessDeniedException(file.toString());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        };
    }

    @Test
    void aRenameThatIsRefusedForAWhileIsTriedAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("run.json"), "old");
        AtomicFile.replace(file, NEW, refusing(3), Duration.ofMinutes(1));
        assertThat(file).hasContent("new");
    }

    @Test
    void aRenameThatStaysRefusedFailsAndLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("run.json"), "old");
        assertThatThrownBy(() -> AtomicFile.replace(file, NEW, refusing(Integer.MAX_VALUE), Duration.ofMillis(50)))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("run.json");
    }

    @Test
    void aFullDeviceFailsTheWriteAndIsNotReplaced() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
        Path link = Files.createSymbolicLink(folder.resolve("out"), Path.of("/dev/full"));
        IOException failure = catchIOException(() -> AtomicFile.write(link, NEW));
        assertThat(WriteFailure.of(link, failure))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(failure.getMessage());
        assertThat(link).isSymbolicLink();
        Files.delete(link);
    }

    @Test
    void aPathThatIsNoPlaceForAFileIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        for (Path wrong : new Path[] {folder, folder.resolve("missing/out"), file.resolve("out")}) {
            assertThat(WriteFailure.of(wrong, catchIOException(() -> AtomicFile.write(wrong, NEW))))
                    .isInstanceOf(BadInputException.class);
        }
    }
}
