package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(
        named = "linklab.spark",
        matches = "true",
        disabledReason = "Spark is optional: mvn -Pspark verify")
class ClusterIT {
    /** A third party's decoder, slow enough that the run outlasts the kill on any machine, on a code from a file. */
    private static final String EXPERIMENT = """
            ebn0: 1,3
            errors: 300
            chains:
              - {code: dp-128-64, decoder: "scl-bpc:list=8"}
              - {code: "linear:generator=g.txt", decoder: slow, errors: 0, frames: 12000}
            """;

    private static final String SLOW = """
            if (System.getProperty("sun.java.command").contains("ExecutorBackend")) {
                java.util.concurrent.locks.LockSupport.parkNanos(500_000);
            }
            for (int i = 0; i < message.length; i++) message[i] = (byte) (llrs[i] < 0 ? 1 : 0);
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("e.yaml"), EXPERIMENT);
        Files.writeString(folder.resolve("g.txt"), "1 0 1\n0 1 1\n");
        TestJar.named("test.slow").decoder("slow", "", SLOW).writeTo(folder.resolve("mine/slow.jar"));
    }

    private static String[] run(String more) {
        return ("run e.yaml --plugins mine " + more).split(" ");
    }

    private List<String> counts(String out) {
        return Csv.read(folder.resolve(out).resolve("results.csv")).stream()
                .map(row -> Stream.of("label", "x", "frames", "block_errors", "bit_errors", "stop_reason")
                        .map(row::get)
                        .toList()
                        .toString())
                .toList();
    }

    @Test
    void aClusterThatLosesAWorkerGetsTheLocalCounts() throws IOException {
        Linklab.brief(folder).run(run("--out local")).succeeded();
        try (SparkCluster cluster = new SparkCluster(folder)) {
            List<Linklab.Running> workers = cluster.start();
            try (Linklab.Running driver = SparkCluster.onLoopback(folder)
                    .env("LINKLAB_OPTS", String.join(" ", SparkCluster.DRIVER_OPTIONS))
                    .start(run("--out cluster --engine spark --master " + cluster.url()))) {
                driver.until(
                        "a result from the first worker",
                        () -> cluster.executorLog("one").contains("Finished task"));
                SparkCluster.kill(workers.get(0));
                assertThat(driver.await().succeeded().err())
                        .contains("Lost executor")
                        .doesNotContain("SLF4J");
            }
        }
        assertThat(counts("cluster")).hasSize(4).isEqualTo(counts("local"));
    }

    @Test
    void aRunMovesToSparkSubmitAndAFaultyPluginFailsOnlyItsOwnChain() throws IOException {
        Linklab.brief(folder).run(run("--out local")).succeeded();
        Linklab.brief(folder).run(run("--out moved --frames 1000")).succeeded();
        TestJar.named("test.faulty")
                .decoder("faulty", "", "throw new ArithmeticException();")
                .writeTo(folder.resolve("mine/faulty.jar"));
        Files.writeString(
                folder.resolve("e.yaml"), EXPERIMENT + "  - {label: faulty, code: \"uncoded:n=4\", decoder: faulty}\n");
        List<String> arguments = new ArrayList<>(SparkCluster.DRIVER_OPTIONS);
        arguments.addAll(List.of(
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                SparkCluster.SPARK + "/linklab-spark.jar"));
        arguments.addAll(List.of(run("--out moved --engine spark --debug")));
        try (Linklab.Running submit = SparkCluster.java(folder, arguments)) {
            Linklab.Result result = submit.await();
            assertThat(result.err()).containsPattern("decoder faulty .* threw java.lang.ArithmeticException .*seed");
            assertThat(result.err()).contains("test.Slicer$Late.decide");
            assertThat(result.status()).isEqualTo(1);
        }
        assertThat(counts("moved")).filteredOn(row -> !row.contains("faulty")).isEqualTo(counts("local"));
    }

    @Test
    void theLabRunsOnSparkWithTheLocalCountsAndNoWarning() throws IOException {
        String name;
        try (LabServer lab = new LabServer(folder, "--engine", "spark")) {
            name = LabServer.json(lab.post("api/start", LabServer.uncoded("", Map.of("ebn0", "1,3"))))
                    .get("run")
                    .asText();
            lab.untilIdle();
            assertThat(lab.process.err()).hasLineCount(1).startsWith("The lab is at");
        }
        Linklab.brief(folder)
                .run("run --code uncoded:n=8 --ebn0 1,3 --out local".split(" "))
                .succeeded();
        assertThat(counts("results/" + name)).hasSize(2).isEqualTo(counts("local"));
    }

    @Test
    void aMasterThatDoesNotAnswerIsNamed() throws IOException {
        String url = "spark://127.0.0.1:" + SparkCluster.freePort();
        assertThat(SparkCluster.onLoopback(folder)
                        .run(run("--engine spark --master " + url))
                        .refused())
                .contains("no Spark master answers at " + url);
    }
}
