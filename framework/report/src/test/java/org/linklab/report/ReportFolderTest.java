package org.linklab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.BadInputException;

class ReportFolderTest {
    @TempDir
    Path root;

    private final Comparison comparison = Comparison.of(SampleRuns.run("", false, List.of()), SampleRuns.BOUNDS);

    @Test
    void onlyAReportWithAllTheSameSourcesReplacesAReport() {
        Path out = root.resolve("out");
        Path a = root.resolve("a");
        Path b = root.resolve("b");
        ReportFolder.at(out, List.of(a)).write(comparison, Optional.empty());
        assertThat(ReportFolder.near(out, List.of(b, a)).path()).isEqualTo(out);
        assertThat(ReportFolder.near(out, List.of(b)).path()).isEqualTo(root.resolve("out-2"));
        assertThatThrownBy(() -> ReportFolder.at(out, List.of(a, out.resolve("results.csv"))))
                .hasMessageContaining("a source that the report would replace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bler.pdf", "run.json", "sources.txt"})
    void aUsersOwnFileIsNeverReplaced(String name) throws IOException {
        Files.writeString(root.resolve(name), "mine");
        assertThatThrownBy(() -> ReportFolder.at(root, List.of(root.resolve("a"))))
                .isInstanceOf(BadInputException.class);
    }
}
