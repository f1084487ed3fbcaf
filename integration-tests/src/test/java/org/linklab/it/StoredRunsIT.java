package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.report.Comparison;
import org.linklab.report.ResultTable;
import org.linklab.report.Table;
import org.linklab.report.TargetTable;
import org.linklab.simulation.results.RunFolder;

/** Run folders that releases wrote. The README beside them gives their commands. */
class StoredRunsIT extends InstalledPlugins {
    private static final Path STORED = Linklab.ROOT.resolve("integration-tests/src/test/resources");

    static List<Path> folders() throws IOException {
        try (Stream<Path> paths = Files.walk(STORED, 3)) {
            return paths.filter(path -> path.endsWith(RunFolder.RECORD))
                    .map(Path::getParent)
                    .sorted()
                    .toList();
        }
    }

    /** Format 2 does not say that the first code is complex, and its only bound is that of the second. */
    @Test
    void aCodeOfUnknownSignalBorrowsNoBound() {
        Comparison stored = Comparison.of(RunFolder.read(STORED.resolve("run-format-2/complex")), Bounds.in(catalogue));
        assertThat(Csv.parse(
                        TargetTable.of(stored.with("", false, List.of(0.012))).write(Table.Format.CSV)))
                .extracting(
                        row -> row.get("label"),
                        row -> row.get("ebn0_db").isEmpty(),
                        row -> row.get("gap_to_sphere_packing_1959").isEmpty())
                .containsExactly(tuple("cplx", false, true), tuple("polar:n=8,k=5", false, false));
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
