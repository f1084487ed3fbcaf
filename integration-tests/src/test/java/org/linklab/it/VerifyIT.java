package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyIT {
    @TempDir
    Path folder;

    @Test
    @Slow
    void everyBuiltInPluginPasses() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "1 1 0 1 0 0 0\n0 1 1 0 1 0 0\n0 0 1 1 0 1 0\n0 0 0 1 1 0 1\n");
        Files.writeString(folder.resolve("t.txt"), "0 0 0 1 1 0 0 0\n0 0 0 0 0 1 0 0\n0 0 0 0 0 0 1 1\n");
        Files.writeString(folder.resolve("points.txt"), "1 0\n0 2\n0 -1\n-1 0\n");
        List<String> arguments = new ArrayList<>(List.of(
                "verify",
                "--format",
                "csv",
                "--code",
                "linear:generator=g.txt",
                "--code",
                "pretransformed:matrix=t.txt",
                "--modulator",
                "constellation:points=points.txt"));
        try (Stream<Path> jars = Files.list(Linklab.HOME.resolve("plugins"))) {
            jars.sorted().forEach(jar -> arguments.add(jar.toString()));
        }
        Linklab.Result result = Linklab.in(folder).run(arguments.toArray(String[]::new));
        assertThat(result.csv())
                .filteredOn(row -> !Set.of("passed", "loads").contains(row.get("result")))
                .isEmpty();
        List<String> checked = result.succeeded().csv().stream()
                .map(row -> row.get("component").split("[: ]", 2)[0])
                .toList();
        assertThat(Linklab.brief(folder)
                        .run("plugins", "--format", "csv")
                        .succeeded()
                        .csv())
                .isNotEmpty()
                .allMatch(plugin -> checked.contains(plugin.get("name")));
    }

    @Test
    void aReversedSignIsNamed() throws IOException {
        TestJar.named("test.flipped")
                .decoder(
                        "flipped",
                        "",
                        "for (int i = 0; i < message.length; i++) message[i] = (byte) (llrs[i] > 0 ? 1 : 0);")
                .writeTo(folder.resolve("flipped.jar"));
        Linklab.Result result = Linklab.brief(folder).run("verify", "flipped.jar", "--code", "uncoded:n=8");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).containsOnlyOnce("FAILED").contains("your LLR sign is reversed");
    }

    @Test
    void aPluginWithABuiltInNameIsTheOneCheckedAndListed() throws IOException {
        TestJar.slicer("sc", "0").writeTo(folder.resolve("mine.jar"));
        Linklab linklab = Linklab.brief(folder);
        assertThat(linklab.run("verify mine.jar --code uncoded:n=8 --decoder sc".split(" "))
                        .succeeded()
                        .out())
                .contains("sc on uncoded:n=8");
        assertThat(linklab.run("plugins sc@builtin --plugins mine.jar".split(" "))
                        .succeeded()
                        .out())
                .contains("The decoder sc@builtin")
                .doesNotContain("test.sc");
    }

    @Test
    void aJarThatDoesNotLoadIsBadInput() throws IOException {
        Files.writeString(folder.resolve("x.jar"), "PK");
        assertThat(Linklab.brief(folder).run("verify", "x.jar").refused()).contains("half copied");
    }
}
