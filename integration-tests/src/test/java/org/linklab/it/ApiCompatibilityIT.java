package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What plugins compile against may only grow. With -Dlinklab.baseline=extend, additions join the baseline. */
class ApiCompatibilityIT {
    private static final String BEFORE = "public abstract class Part { public static final int SIZE = 64;"
            + " public abstract int size(); public int count(List<String> names) { return 0; } }";

    /** The rest of the kernel is public only for linklab's other modules. */
    private static final Pattern EMBEDDING = Pattern.compile("org\\.linklab\\.kernel\\.(chain\\.)?("
            + "(PluginHost|Catalogue|Chain|ChainResolver|ChainSpec|ChainWorker|Point|Tally)($| is a java)"
            + "|(PluginHost|Catalogue|ChainWorker) close\\(|PluginHost (static start|lease)\\(|Chain newWorker\\("
            + "|ChainResolver (new|chain|code)\\(|ChainSpec (new|static of)\\(|ChainWorker run\\(|Point new\\("
            + "|Tally (frames|bler|\\w+Errors)\\()");

    /** The library's top package. Those below it are public only for linklab's own fronts. */
    static final Pattern FOR_PROGRAMS = Pattern.compile("^org\\.linklab\\.library\\.[A-Z]");

    @TempDir
    Path folder;

    @Test
    void theLibraryKeepsWhatProgramsCall() throws Exception {
        holdToBaseline(
                "library",
                ApiSurface.of(Linklab.HOME.resolve("lib/linklab-library.jar")).only(FOR_PROGRAMS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "testkit", "polar-core", "lanes"})
    void theSdkKeepsItsPromises(String part) throws Exception {
        holdToBaseline(part, ApiSurface.of(Linklab.HOME.resolve("sdk/linklab-" + part + ".jar")));
    }

    @Test
    void theKernelKeepsWhatEmbeddingNeeds() throws Exception {
        holdToBaseline(
                "kernel",
                ApiSurface.of(Linklab.HOME.resolve("lib/linklab-kernel.jar")).only(EMBEDDING));
    }

    private static void holdToBaseline(String part, ApiSurface now) throws Exception {
        Path baseline = Linklab.ROOT.resolve("integration-tests/src/test/api/" + part + ".txt");
        boolean extend = "extend".equals(System.getProperty("linklab.baseline"));
        if (Files.exists(baseline) || !extend) {
            assertThat(now.breaks(ApiSurface.parse(Files.readString(baseline))))
                    .as("changes that would break plugins built against " + baseline.getFileName())
                    .isEmpty();
        }
        if (extend) {
            Files.createDirectories(baseline.getParent());
            Files.writeString(baseline, now.write());
        }
        assertThat(baseline)
                .as("the API has grown: raise the package's minor version, and run with -Dlinklab.baseline=extend")
                .hasContent(now.write());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public int count | public void more() {} public int count | ''",
                "abstract int size(); | int size() { return 1; } | ''",
                "int count | int number | gone or changed",
                "int count | long count | gone or changed",
                "<String> | <Integer> | gone or changed",
                "names) | names) throws Exception | gone or changed",
                "64 | 32 | gone or changed",
                "public int count | protected int count | no longer public",
                "public int count | public final int count | no longer overridable",
                "int count(List<String> names) { return 0; } | abstract int count(List<String> names); | no longer concrete",
                "public int count | public abstract void more(); public int count | needs a default"
            })
    void theCheckTellsABreakFromAnAddition(String from, String to, String verdict) throws Exception {
        ApiSurface before = ApiSurface.parse(surface(BEFORE, "before.jar").write());
        List<String> breaks = surface(BEFORE.replace(from, to), "after.jar").breaks(before);
        if (verdict.isEmpty()) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).singleElement().asString().contains(verdict);
        }
    }

    private ApiSurface surface(String source, String file) throws Exception {
        return ApiSurface.of(TestJar.named("sample").type("sample.Part", source).writeTo(folder.resolve(file)));
    }
}
