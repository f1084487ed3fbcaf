package org.linklab.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    private static final FolderLock.Locking NO_LOCKS = channel -> {
        throw new IOException("Function not implemented");
    };

    @TempDir
    Path folder;

    @Test
    void aFileSystemWithoutLocksStillHasOneWriter() throws IOException {
        Path claim = folder.resolve(".claim");
        try (FolderLock lock = FolderLock.take(folder, NO_LOCKS).orElseThrow()) {
            // This is what another process does.
            assertThat(Claim.take(claim, Duration.ofMillis(500))).isEmpty();
            assertThat(lock.lost()).isFalse();
        }
        assertThat(claim).doesNotExist();
        FolderLock.take(folder, NO_LOCKS).orElseThrow().close();
    }

    @Test
    void aFolderThatAnotherProcessHasLockedIsFreeOnceItLetsGo() throws IOException {
        assertThat(FolderLock.take(folder, channel -> null)).isEmpty();
        FolderLock.take(folder).orElseThrow().close();
    }

    @Test
    void aClaimThatStandsStillIsTakenOverAndItsOwnerFindsOut() throws IOException {
        Path file = folder.resolve(".claim");
        Claim suspended = Claim.take(file, Duration.ofHours(1)).orElseThrow();
        while (Files.readString(file).endsWith(" ")) {
            Thread.onSpinWait();
        }
        try (Claim next = Claim.take(file, Duration.ofMillis(5)).orElseThrow()) {
            assertThat(suspended.held()).isFalse();
            suspended.close();
            assertThat(next.held()).isTrue();
        }
    }
}
