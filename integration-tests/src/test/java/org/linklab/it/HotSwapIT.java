package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Swaps under the packaged program. A gate file holds the old decoder in mid-run, so no test depends on speed. */
class HotSwapIT {
    private static final String GATED = """
            while (java.nio.file.Files.exists(java.nio.file.Path.of("gate"))) {
                new java.io.File("reached").mkdir();
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
            for (int i = 0; i < message.length; i++) message[i] = (byte) (llrs[i] < 0 ? 1 : 0);
            """;

    @TempDir
    Path folder;

    private Path jar;

    private static String[] run(String more) {
        return ("run --plugins mine --code uncoded:n=8 --ebn0 2,4 --errors 0 --frames 5000 " + more).split(" ");
    }

    private List<List<String>> counts(String out) {
        return Csv.read(folder.resolve(out).resolve("results.csv")).stream()
                .map(row -> Stream.of("x", "frames", "block_errors", "bit_errors")
                        .map(row::get)
                        .toList())
                .toList();
    }

    @BeforeEach
    void measureBothRevisionsUndisturbed() throws IOException {
        jar = TestJar.named("test.slicer").decoder("slicer", "", GATED).writeTo(folder.resolve("mine/slicer.jar"));
        TestJar.slicer("slicer", "1").version("1.1.0").writeTo(folder.resolve("next/slicer.jar"));
        Linklab.brief(folder)
                .run(run("--plugins next --decoder slicer@1.0 --decoder slicer@1.1 --out calm"))
                .succeeded();
        assertThat(counts("calm")).hasSize(4).doesNotHaveDuplicates();
        Files.createFile(folder.resolve("gate"));
    }

    private void swapInMidRun(Linklab.Running running) throws IOException {
        running.until("the old decoder's first frame", () -> Files.exists(folder.resolve("reached")));
        Files.copy(folder.resolve("next/slicer.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void aPlainRunKeepsItsRevisionToTheEnd() throws IOException {
        try (Linklab.Running running = Linklab.brief(folder).start(run("--decoder slicer --out swapped"))) {
            swapInMidRun(running);
            Files.delete(folder.resolve("gate"));
            running.await().succeeded();
        }
        assertThat(counts("swapped")).isEqualTo(counts("calm").subList(0, 2));
    }

    @Test
    void aWatchingRunFinishesTheOldSeriesAndAddsTheNewOneBesideIt() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        try (Linklab.Running running = Linklab.brief(folder)
                .env("LINKLAB_OPTS", "-Djava.io.tmpdir=tmp")
                .start(run("--decoder slicer --out swapped --watch"))) {
            swapInMidRun(running);
            running.until("the swap", () -> running.err().contains("is swapped in (test.slicer 1.1.0)"));
            Files.delete(folder.resolve("gate"));
            running.until("both series", () -> running.err().contains("Watching for changes"));
            Files.writeString(jar, "half a jar");
            running.until("the refusal", () -> running.err().contains("The working revision (1.1.0) stays"));
            assertThat(running.terminate().err()).doesNotContain("Exception");
        }
        assertThat(counts("swapped")).isEqualTo(counts("calm"));
        assertThat(Csv.read(folder.resolve("swapped/results.csv")).get(3).get("label"))
                .contains("1.1.0");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aWatchingRunFollowsItsExperimentFile() throws IOException {
        Files.delete(folder.resolve("gate"));
        Path file = Files.writeString(folder.resolve("e.yaml"), "decoder: slicer@1.0\n");
        try (Linklab.Running running = Linklab.brief(folder).start(run("e.yaml --plugins next --out edited --watch"))) {
            running.until("the first series", () -> running.err().contains("Watching for changes"));
            Files.writeString(file, "decoder: [slicer@1.1]\n");
            running.until("the second", () -> running.err().matches("(?s)(.*Watching for changes){2}.*"));
            running.terminate();
        }
        assertThat(counts("edited")).isEqualTo(counts("calm"));
    }
}
