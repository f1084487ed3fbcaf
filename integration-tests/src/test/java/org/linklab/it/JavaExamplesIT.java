package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples are compiled and run with the commands that the docs give. */
@Slow
class JavaExamplesIT {
    private static String run(String classPath, String example, String... arguments) {
        return Linklab.in(Linklab.HOME)
                .program(Path.of(System.getProperty("java.home"), "bin", "java"))
                .run(Stream.concat(
                                Stream.of("-XX:TieredStopAtLevel=1", "-cp", classPath, "examples/java/" + example),
                                Stream.of(arguments))
                        .toArray(String[]::new))
                .succeeded()
                .out();
    }

    @Test
    void aPlainCodecCorrectsAnError() {
        assertThat(run("lib/*:plugins/*", "PlainCodec.java")).isEqualToIgnoringNewLines("[1, 0, 1, 1, 0]");
    }

    /** Its searches take half an hour. */
    @Test
    void theExampleOfTheBestCodesCompiles(@TempDir Path folder) {
        Linklab.in(Linklab.HOME)
                .program(Path.of(System.getProperty("java.home"), "bin", "javac"))
                .run(
                        "-J-XX:TieredStopAtLevel=1",
                        "-cp",
                        "lib/*",
                        "-d",
                        folder.toString(),
                        "examples/java/BestCodes.java")
                .succeeded();
        assertThat(folder.resolve("BestCodes.class")).exists();
    }

    @Test
    void theLibraryAndAnEmbeddedKernelCountAsTheProgramDoes(@TempDir Path folder) {
        Linklab.brief(folder)
                .run("run --code dp-128-64 --decoder scl-bpc:list=8 --ebn0 2 --seed 1 --errors 100 --out r".split(" "))
                .succeeded();
        Map<String, String> row = Csv.read(folder.resolve("r/results.csv")).get(0);
        assertThat(run("lib/*", "EmbeddedKernel.java"))
                .isEqualToIgnoringNewLines(row.get("block_errors") + " errors in " + row.get("frames") + " frames");
        assertThat(run("lib/*", "RunExperiment.java", folder.resolve("java").toString())
                        .lines())
                .hasSize(2)
                .endsWith("2.0 dB: " + row.get("block_errors") + " errors in " + row.get("frames") + " frames");
        assertThat(folder.resolve("java/report.html")).exists();
    }

    @Test
    void aProgramThatEmbedsLinklabKeepsItsOwnGuiceInterceptors(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Host.java"), """
                import com.google.inject.Guice;
                import com.google.inject.matcher.Matchers;
                public class Host {
                    public static class Service { public String call() { return "plain"; } }
                    public static void main(String[] arguments) {
                        try (var lab = org.linklab.library.Linklab.start()) {
                            lab.run("{code: 'rm:m=3,r=1', ebn0: 1, frames: 64}", java.nio.file.Path.of("run"));
                        }
                        System.out.print(Guice.createInjector(binder -> binder.bindInterceptor(
                                Matchers.any(), Matchers.any(), call -> "intercepted")).getInstance(Service.class).call());
                    }
                }
                """);
        assertThat(Linklab.in(folder)
                        .program(Path.of(System.getProperty("java.home"), "bin", "java"))
                        .run("-XX:TieredStopAtLevel=1", "-cp", Linklab.HOME + "/lib/*", "Host.java")
                        .succeeded()
                        .out())
                .isEqualTo("intercepted");
    }
}
