package org.linklab.lab.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;

class WorkspaceTest {
    @TempDir
    Path top;

    private Workspace workspace;

    @BeforeEach
    void makeFolders() throws IOException {
        Files.createDirectories(top.resolve("inside/sub"));
        Files.createDirectories(top.resolve("inside-not"));
        Files.createSymbolicLink(top.resolve("inside/away"), top.resolve("inside-not"));
        Files.createSymbolicLink(top.resolve("inside/dangling"), top.resolve("nothing"));
        Files.createSymbolicLink(top.resolve("inside/near"), top.resolve("inside/sub"));
        workspace = new Workspace(top.resolve("inside"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..",
                "../inside-not",
                "sub/../../x",
                "away",
                "away/new/x",
                "away/..",
                "dangling",
                "new/../away",
                "/",
                "a\0b"
            })
    void aNameThatLeadsOutsideIsRefused(String name) {
        assertThatThrownBy(() -> workspace.resolve(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not within the workspace");
    }

    @ParameterizedTest
    @CsvSource({"sub, sub", "near/x, sub/x", "sub/../new, new", "../inside/sub, sub", "'', ."})
    void aNameThatStaysInsideIsFollowed(String name, String expected) {
        assertThat(workspace.nameOf(workspace.resolve(name))).isEqualTo(expected);
    }

    @Test
    void aRunFolderMayHoldNoLinkToTheOutside() throws IOException {
        Files.createSymbolicLink(top.resolve("inside/sub/.run.json.tmp"), top.resolve("victim"));
        assertThatThrownBy(() -> workspace.runFolder("sub")).hasMessageContaining("not within the workspace");
    }

    @Test
    void aNewFolderIsPlainlyNamedAndNeverAnOldOne() {
        assertThat(Stream.of("Sub", "../Sub", "<b>", "???").map(workspace::newFolder))
                .containsExactly("sub-2", "sub-3", "b", "run");
    }
}
