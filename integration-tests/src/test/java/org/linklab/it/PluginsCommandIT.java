package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsCommandIT {
    @TempDir
    Path folder;

    @Test
    void theParameterReferenceIsCurrent() {
        assertThat(Linklab.ROOT.resolve("docs/parameters.md"))
                .as("regenerate it with: ./linklab plugins --markdown > docs/parameters.md")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Linklab.brief(folder)
                        .run("plugins", "--markdown")
                        .succeeded()
                        .out());
    }

    @Test
    void brokenJarsAreListedWithTheirReasonsAndOneThatHangsDoesNotStopTheRest() throws IOException {
        Files.writeString(folder.resolve("half.jar"), "PK");
        TestJar.named("test.stuck")
                .decoder(
                        "stuck",
                        "public Slicer() { while (true) java.util.concurrent.locks.LockSupport.parkNanos(Thread.interrupted() ? 1 : 1L << 30); }",
                        "")
                .writeTo(folder.resolve("stuck.jar"));
        TestJar.slicer("works", "0").writeTo(folder.resolve("works.jar"));
        Linklab.Result result = Linklab.brief(folder)
                .env("LINKLAB_OPTS", "-Dlinklab.start.seconds=3")
                .run("plugins", "--plugins", ".")
                .succeeded();
        assertThat(result.out())
                .containsPattern("half.jar +refused +it is half copied")
                .containsPattern("stuck.jar .* refused +it did not start within 3 s")
                .containsPattern("decoder +works +test.works +1.0.0");
    }

    @Test
    void aNameGivesItsParametersAndAMisspeltOneTheNearest() {
        assertThat(Linklab.brief(folder)
                        .run("plugins", "Uncoded", "--format", "csv")
                        .succeeded()
                        .csv())
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("parameter", "n").containsEntry("required", "yes"));
        assertThat(Linklab.brief(folder).run("plugins", "uncodd").refused()).contains("did you mean 'uncoded'");
    }
}
