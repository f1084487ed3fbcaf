package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.simulation.results.ChainDifferences;

/** Plugins that use other plugins, and plugins that have the name of a built-in one. */
class WrappedPluginsIT {
    private static final String FACTORY = """
            public class Wrapper implements DecoderFactory {
                static final Parameter<Spec> INNER = Parameter.component("inner", "A decoder", DecoderFactory.class)
                        .withDefault(Spec.parse("%s"));
                private volatile DecoderFactory bound;
                public String name() { return "wrapper"; }
                public String summary() { return "Wraps another decoder"; }
                public List<Parameter<?>> parameters() { return bound == null ? List.of(INNER) : List.of(); }
                public Optional<String> refusal(Code code) { return Optional.empty(); }
                public Decoder create(Code code, Arguments arguments) {
                    return bound == null ? arguments.decoder(INNER, code) : bound.create(code, bound.name());
                }
            }
            """;

    @TempDir
    Path folder;

    private static TestJar wrapper(String inner) {
        return TestJar.named("test.wrapper").component("test.Wrapper", "DecoderFactory", FACTORY.formatted(inner));
    }

    private static TestJar referring(String policy) {
        TestJar jar = wrapper("unused");
        String xml = new String(jar.entry("OSGI-INF/test.Wrapper.xml"), StandardCharsets.UTF_8)
                .replace("<implementation", """
                <reference name="bound" field="bound" interface="org.linklab.api.DecoderFactory" %s
                    target="(component.name=test.Slicer)"/><implementation""".formatted(policy));
        return jar.entry("OSGI-INF/test.Wrapper.xml", xml.getBytes(StandardCharsets.UTF_8));
    }

    private PluginHost start() {
        return PluginHost.start(List.of(Linklab.HOME.resolve("plugins"), folder));
    }

    private Chain chain(Catalogue catalogue, String code, String decoder) {
        return new ChainResolver(catalogue, folder).chain(ChainSpec.of(code, decoder));
    }

    private static long errors(Chain chain) {
        try (ChainWorker worker = chain.newWorker()) {
            return worker.run(new Point(Axis.EBN0, 4, 1), 0, 1000, Long.MAX_VALUE)
                    .blockErrors();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"parameter", "policy=\"static\"", "policy=\"dynamic\" policy-option=\"greedy\""})
    void aSwappedInnerJarIsANewIdentityAndLeavesOldChainsAsTheyWere(String way) throws IOException {
        (way.equals("parameter") ? wrapper("slicer") : referring(way)).writeTo(folder.resolve("a-wrapper.jar"));
        TestJar.slicer("slicer", "0").writeTo(folder.resolve("slicer.jar"));
        try (PluginHost host = start();
                Catalogue before = host.lease()) {
            assertThat(host.problems()).isEmpty();
            Chain old = chain(before, "uncoded:n=8", "wrapper");
            long oldErrors = errors(old);
            assertThat(oldErrors).isEqualTo(errors(chain(before, "uncoded:n=8", "hard")));
            TestJar.slicer("slicer", "5").writeTo(folder.resolve("slicer.jar"));
            host.refresh();
            try (Catalogue after = host.lease()) {
                Chain fresh = chain(after, "uncoded:n=8", "wrapper");
                assertThat(ChainDifferences.between(old.description(), fresh.description()))
                        .singleElement()
                        .asString()
                        .contains("test.slicer");
                assertThat(errors(fresh))
                        .isEqualTo(errors(chain(after, "uncoded:n=8", "slicer")))
                        .isGreaterThan(2 * oldErrors);
                assertThat(errors(old)).isEqualTo(oldErrors);
                List<byte[]> shipped = fresh.description().jars().stream()
                        .map(jar -> after.content(jar).orElseThrow())
                        .toList();
                try (PluginHost executor = PluginHost.startFromBytes(shipped);
                        Catalogue there = executor.lease()) {
                    assertThat(new ChainResolver(there, folder)
                                    .chain(fresh.description().shown())
                                    .description())
                            .isEqualTo(fresh.description());
                }
            }
        }
    }

    @Test
    void aPluginThatIsTiedToTheFirstApiStillLoads() throws IOException {
        TestJar.slicer("slicer", "0")
                .header("Import-Package", "org.linklab.api;version=\"[1.0,1.1)\"")
                .writeTo(folder.resolve("old.jar"));
        try (PluginHost host = start();
                Catalogue catalogue = host.lease()) {
            assertThat(errors(chain(catalogue, "uncoded:n=8", "slicer")))
                    .isEqualTo(errors(chain(catalogue, "uncoded:n=8", "hard")));
        }
    }

    @Test
    void aComponentThatContainsItselfIsRefused() throws IOException {
        wrapper("wrapper").writeTo(folder.resolve("wrapper.jar"));
        try (PluginHost host = start();
                Catalogue catalogue = host.lease()) {
            assertThatThrownBy(() -> chain(catalogue, "uncoded:n=8", "wrapper"))
                    .hasMessageContaining("wrapper contains itself");
        }
    }

    @Test
    void aUsersPluginKeepsItsBareNameAndSaysHowToNameTheBuiltInOne() throws IOException {
        TestJar.slicer("hard", "5").writeTo(folder.resolve("mine.jar"));
        try (PluginHost host = start();
                Catalogue catalogue = host.lease()) {
            assertThat(host.problems()).isEmpty();
            Chain mine = chain(catalogue, "uncoded:n=8", "hard");
            Chain builtIn = chain(catalogue, "uncoded:n=8", "hard@builtin");
            assertThat(mine.warnings()).singleElement().asString().contains("test.hard", "hard@builtin");
            assertThat(errors(mine)).isGreaterThan(2 * errors(builtIn));
            assertThat(chain(catalogue, "uncoded:n=8", "").description()).isEqualTo(builtIn.description());
        }
    }

    @Test
    void watchRunsAgainWhenABinaryFileChanges() throws IOException {
        TestJar.named("test.weights")
                .component("test.Weighted", "DecoderFactory", """
                public class Weighted implements DecoderFactory {
                    public String name() { return "weighted"; }
                    public String summary() { return "Reads its threshold from a binary file"; }
                    public Optional<String> refusal(Code code) { return Optional.empty(); }
                    public Decoder create(Code code, Arguments arguments) {
                        long threshold = arguments.copyOf("weights.bin").toFile().length();
                        return new FrameDecoder() {
                            protected boolean decodeFrame(float[] llrs, byte[] message) {
                                message[0] = (byte) (llrs[0] < threshold ? 1 : 0);
                                return true;
                            }
                        };
                    }
                }
                """)
                .writeTo(folder.resolve("plugins/weights.jar"));
        Files.write(folder.resolve("weights.bin"), new byte[1]);
        try (Linklab.Running run = Linklab.brief(folder)
                .start(
                        "run",
                        "--plugins",
                        "plugins",
                        "--code",
                        "uncoded:n=1",
                        "--decoder",
                        "weighted",
                        "--ebn0",
                        "2",
                        "--errors",
                        "0",
                        "--frames",
                        "1000",
                        "--out",
                        "out",
                        "--watch")) {
            run.until("the first curve", () -> run.err().contains("Watching"));
            Files.write(folder.resolve("weights.bin"), new byte[9]);
            run.until(
                    "the second curve",
                    () -> run.err().lastIndexOf("Watching") > run.err().indexOf("Watching"));
        }
        List<Map<String, String>> rows = Csv.read(folder.resolve("out/results.csv"));
        assertThat(rows).extracting(row -> row.get("frames")).containsExactly("1000", "1000");
        assertThat(rows).extracting(row -> row.get("block_errors")).doesNotHaveDuplicates();
    }
}
