package org.linklab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.BadInputException;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Provenance;
import org.linklab.simulation.results.RunFolder;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

class RunFolderTest {
    @TempDir
    Path folder;

    private static RunRecord record(int errors) {
        List<Series> series =
                Run.toEnd(ToyPlugins.experiment("crossover: 0.3\nerrors: " + errors), ToyPlugins.catalogue());
        return new RunRecord(
                RunRecord.FORMAT, "<b>", series, List.of(), false, List.of(), new Provenance("", "", "", "", "", ""));
    }

    private RunRecord saveTwice() {
        RunRecord first = record(10);
        try (RunFolder open = RunFolder.open(folder)) {
            open.save(first);
            open.save(record(20));
        }
        return first;
    }

    @Test
    void aDamagedRecordIsLeftAloneAndTheStateBeforeItOpens() throws IOException {
        RunRecord first = saveTwice();
        Files.writeString(folder.resolve("run.json"), "{\"format\": 1, \"ser");
        assertThatThrownBy(() -> RunFolder.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("run.backup.json");
        assertThat(folder.resolve("run.json")).hasContent("{\"format\": 1, \"ser");
        Files.copy(folder.resolve("run.backup.json"), folder.resolve("run.json"), StandardCopyOption.REPLACE_EXISTING);
        try (RunFolder open = RunFolder.open(folder)) {
            assertThat(open.stored()).contains(first);
        }
    }

    @Test
    void aNewerFormatIsRefusedPolitely() throws IOException {
        Files.writeString(folder.resolve("run.json"), "{\"format\": 4, \"anything\": []}");
        assertThatThrownBy(() -> RunFolder.open(folder)).hasMessageContaining("from a newer linklab");
    }

    @Test
    void aFolderHasOneWriterAndSomebodyElsesResultsAreNotTouched() throws IOException {
        try (RunFolder open = RunFolder.open(folder)) {
            assertThatThrownBy(() -> RunFolder.open(open.path())).hasMessageContaining("in use");
        }
        Files.writeString(folder.resolve("results.csv"), "mine");
        assertThatThrownBy(() -> RunFolder.open(folder)).hasMessageContaining("holds a results.csv");
    }

    @Test
    void aSaveThatFailsKeepsTheLastState() throws IOException {
        saveTwice();
        try (RunFolder open = RunFolder.open(folder)) {
            Files.createDirectories(folder.resolve(".run.json.tmp/in-the-way"));
            assertThatThrownBy(() -> open.save(record(30)))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("intact");
        }
        assertThat(RunFolder.read(folder)
                        .series()
                        .get(0)
                        .points()
                        .get(0)
                        .tally()
                        .blockErrors())
                .isEqualTo(20);
    }

    @Test
    void anyDamageGivesARecordOrAClearError() throws IOException {
        saveTwice();
        byte[] whole = Files.readAllBytes(folder.resolve("run.json"));
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] =
                    (byte) (i % 2 == 0 ? random.nextInt(256) : "-9[{\"".charAt(random.nextInt(5)));
            Files.write(folder.resolve("run.json"), damaged);
            try {
                RunFolder.read(folder)
                        .series()
                        .forEach(series -> series.points().forEach(PointResult::interval));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }
}
