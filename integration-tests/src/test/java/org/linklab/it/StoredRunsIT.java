package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.simulation.results.RunFolder;

/** Run folders that release 1.0.0 wrote. The README beside them gives their commands. */
class StoredRunsIT {
    private static final Path FORMAT_1 = Linklab.ROOT.resolve("integration-tests/src/test/resources/run-format-1");

    static List<Path> folders() throws IOException {
        try (Stream<Path> paths = Files.walk(FORMAT_1, 1)) {
            return paths.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** A later release may add columns, but keeps every cell. */
    @ParameterizedTest
    @MethodSource("folders")
    void itOpensAndGivesTheTableThatWasStoredWithIt(Path folder) {
        List<Map<String, String>> stored = Csv.read(folder.resolve("results.csv"));
        List<Map<String, String>> now = Csv.parse(
                ResultTable.of(RunFolder.read(folder), Table.Format.CSV).write(Table.Format.CSV));
        assertThat(now).isNotEmpty().hasSameSizeAs(stored);
        for (int row = 0; row < stored.size(); row++) {
            assertThat(now.get(row)).containsAllEntriesOf(stored.get(row));
        }
    }
}
