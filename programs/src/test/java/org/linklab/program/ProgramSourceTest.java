package org.linklab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.api.BadInputException;

class ProgramSourceTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from linklab import plugin|true",
                "\uFEFFfrom linklab.plugin import Decoder|true",
                "import linklab.plugin as p|true",
                "from linklab import (Code, plugin)|true",
                "import linklab|false",
                "from linklab import run  # no plugin|false",
                "print(1)  # from linklab import plugin|false"
            })
    void aScriptIsAPluginIfItImportsTheModule(String line, boolean plugin) throws IOException {
        assertThat(ProgramSource.isAt(write("a.py", line + "\r\n"))).isEqualTo(plugin);
    }

    @Test
    void aScriptTakesItsModulesAndItsListedFilesWithIt() throws IOException {
        Path script =
                write("a.py", "import os, b as c\nfrom linklab import plugin\nFILES = [\n 'w.npy', # ]\n \"t\",\n]");
        write("b.py", "def f():\n    from pack.inner import g\nimport a");
        for (String name : List.of("pack/__init__.py", "pack/__pycache__/x", "w.npy", "t/1", "t/.hidden", "other.py")) {
            write(name, "");
        }
        assertThat(ProgramSource.read(script).files())
                .containsOnlyKeys("a.py", "b.py", "pack/__init__.py", "w.npy", "t/1");
    }

    @Test
    void theBytesFollowTheContentAndNotTheTimeOrTheWayTheManifestWasSaved() throws IOException {
        Path data = write("my data", "1");
        write("run", "");
        write(ProgramSource.MANIFEST, "command: ./run\nfiles: \"my data\"\n");
        byte[] packed = ProgramSource.read(folder).pack();
        Files.setLastModifiedTime(data, FileTime.fromMillis(0));
        write(ProgramSource.MANIFEST, "\uFEFF# A note\r\nFiles :\t\"my data\"  \r\n\r\ncommand: ./run");
        assertThat(ProgramSource.read(folder).pack()).isEqualTo(packed);
        write("my data", "2");
        assertThat(ProgramSource.read(folder).pack()).isNotEqualTo(packed);
    }

    @ParameterizedTest
    @CsvSource({
        "files: a, names no command",
        "comand: a, command",
        "command: ./unbuilt, build it",
        "command: a;files: ../b, outside its folder",
        "command: a;version: new, 1.2.0"
    })
    void aBadManifestIsRefused(String lines, String words) throws IOException {
        write(ProgramSource.MANIFEST, lines.replace(';', '\n'));
        assertThatThrownBy(() -> ProgramSource.read(folder).pack())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
