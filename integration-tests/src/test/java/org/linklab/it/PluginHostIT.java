package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.linklab.api.Axis;
import org.linklab.api.Spec;
import org.linklab.kernel.BundleStatus;
import org.linklab.kernel.BundleStatus.State;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;

/** The host on real Felix, with the distribution's bundles and jars made for the purpose. */
class PluginHostIT {
    private static final Point POINT = new Point(Axis.EBN0, 2, 1);
    private static final String SCALE = "public class Scale { public static float threshold() { return %s; } }";

    @TempDir
    Path folder;

    private PluginHost start() {
        List<Path> places = new ArrayList<>(List.of(folder));
        Stream.of("uncoded", "modems", "awgn")
                .forEach(name -> places.add(Linklab.HOME.resolve("plugins/linklab-" + name + ".jar")));
        return PluginHost.start(places);
    }

    private static long errors(Catalogue catalogue, String decoder) {
        Chain chain = new ChainResolver(catalogue, Path.of("")).chain(ChainSpec.of("uncoded:n=8", decoder));
        try (ChainWorker worker = chain.newWorker()) {
            return worker.run(POINT, 0, 640, Long.MAX_VALUE).blockErrors();
        }
    }

    private static long errors(PluginHost host, String decoder) {
        try (Catalogue catalogue = host.lease()) {
            return errors(catalogue, decoder);
        }
    }

    private static TestJar library(String version, String threshold) {
        return TestJar.named("test.library")
                .version(version)
                .header("Export-Package", "lib;version=" + version)
                .type("lib.Scale", SCALE.formatted(threshold));
    }

    private static TestJar importer(String range) {
        return TestJar.slicer("slicer", "lib.Scale.threshold()", library("1.0.0", "0"))
                .imports("lib;version=\"" + range + "\"");
    }

    private BundleStatus status(PluginHost host, String file) {
        return host.bundles().stream()
                .filter(status -> status.file().equals(folder.resolve(file)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyBuiltInBundleStartsAndNoneIsOnTheHostsClassPath() throws IOException {
        try (PluginHost host = PluginHost.start(List.of(Linklab.HOME.resolve("plugins")));
                Stream<Path> lib = Files.list(Linklab.HOME.resolve("lib"))) {
            assertThat(host.bundles()).isNotEmpty().allMatch(status -> status.state() == State.ACTIVE);
            assertThat(lib.map(Path::getFileName))
                    .doesNotContainAnyElementsOf(host.bundles().stream()
                            .map(status -> status.file().getFileName())
                            .toList());
        }
    }

    @Test
    void aLeaseKeepsItsRevisionThroughReplacementAndRemoval() throws IOException {
        Path jar = TestJar.slicer("slicer", "0").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start();
                Catalogue old = host.lease()) {
            TestJar.slicer("slicer", "1e9").writeTo(jar);
            assertThat(host.refresh()).containsExactly(jar + " is swapped in (test.slicer 1.0.0).");
            assertThat(errors(host, "slicer")).isGreaterThan(600);
            Files.delete(jar);
            assertThat(host.refresh()).containsExactly(jar + " was removed.");
            assertThatThrownBy(() -> errors(host, "slicer")).hasMessageContaining("unknown decoder");
            assertThat(errors(old, "slicer")).isEqualTo(errors(old, "hard")).isBetween(1L, 300L);
        }
    }

    @Test
    void importersOfAReplacedLibraryAreWiredAfreshWhileOldLeasesKeepTheOldWiring() throws IOException {
        library("1.0.0", "0").writeTo(folder.resolve("z-library.jar"));
        importer("[1,2)").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start();
                Catalogue old = host.lease()) {
            library("1.0.0", "1e9f").writeTo(folder.resolve("z-library.jar"));
            host.refresh();
            try (Catalogue fresh = host.lease()) {
                assertThat(errors(fresh, "slicer")).isGreaterThan(600);
                assertThat(errors(old, "slicer")).isEqualTo(errors(old, "hard"));
                List<PluginJar> was =
                        old.find(PluginKind.DECODER, Spec.parse("slicer")).jars();
                List<PluginJar> is =
                        fresh.find(PluginKind.DECODER, Spec.parse("slicer")).jars();
                assertThat(is.get(0)).isEqualTo(was.get(0));
                assertThat(is.get(1).sha256()).isNotEqualTo(was.get(1).sha256());
                assertThat(fresh.find(PluginKind.DECODER, Spec.parse("hard")).factory())
                        .isSameAs(
                                old.find(PluginKind.DECODER, Spec.parse("hard")).factory());
            }
        }
    }

    @Test
    void aLibraryThatWouldBreakItsImporterWaitsUntilTheImporterFollows() throws IOException {
        library("1.0.0", "0").writeTo(folder.resolve("library.jar"));
        importer("[1,2)").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start()) {
            library("2.0.0", "1e9f").writeTo(folder.resolve("library.jar"));
            assertThat(host.refresh()).singleElement().asString().contains("would break a.jar", "only 2.0.0", "stays");
            assertThat(errors(host, "slicer")).isEqualTo(errors(host, "hard"));
            importer("[2,3)").writeTo(folder.resolve("a.jar"));
            host.refresh();
            assertThat(host.problems()).isEmpty();
            assertThat(errors(host, "slicer")).isGreaterThan(600);
            Files.delete(folder.resolve("library.jar"));
            host.refresh();
            assertThat(status(host, "a.jar").state()).isEqualTo(State.REFUSED);
        }
    }

    @Test
    void twoDifferentLibrariesOfOneVersionAreReportedAndAHigherVersionWins() throws IOException {
        library("1.0.0", "0").writeTo(folder.resolve("one.jar"));
        library("1.0.0", "1e9f").writeTo(folder.resolve("two.jar"));
        importer("[1,2)").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start()) {
            assertThat(status(host, "a.jar").detail()).contains("different jars have the same version");
            library("1.1.0", "1e9f").writeTo(folder.resolve("two.jar"));
            host.refresh();
            assertThat(errors(host, "slicer")).isGreaterThan(600);
        }
    }

    static Stream<Arguments> brokenJars() throws IOException {
        TestJar sound = TestJar.slicer("slicer", "1e9");
        byte[] whole = sound.bytes();
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 0x55;
        byte[] future = sound.entry("test/Slicer.class");
        future[7] = 44 + 80;
        return Stream.of(
                Arguments.of("half copied", Arrays.copyOf(whole, whole.length / 2)),
                Arguments.of("half copied", Arrays.copyOf(whole, whole.length - 1)),
                Arguments.of("half copied", new byte[0]),
                Arguments.of("damaged", flipped),
                broken("not a bundle", TestJar.slicer("slicer", "0").header("Bundle-SymbolicName", null)),
                broken("version 'one' is not valid", TestJar.named("x").version("one")),
                broken(
                        "needs the package com.absent, which no",
                        TestJar.named("x").imports("com.absent")),
                broken(
                        "needs the package org.linklab.kernel",
                        TestJar.named("x").imports("org.linklab.kernel")),
                broken(
                        "built for version 1.99.0 of the linklab API",
                        TestJar.named("x").header("Import-Package", "org.linklab.api;version=\"[1.99,2)\"")),
                broken(
                        "needs Java 80",
                        TestJar.named("x")
                                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=80))\"")),
                broken("compiled for Java 80", sound.entry("test/Slicer.class", future)),
                broken(
                        "own copy of the linklab API",
                        TestJar.named("x").entry("org/linklab/api/Factory.class", future)),
                broken("put @Component", TestJar.slicer("slicer", "0").header("Service-Component", null)),
                broken(
                        "'My Slicer', which users cannot type",
                        TestJar.named("x").decoder("My Slicer", "", "")),
                member("no licence file", "public Slicer() { throw new IllegalStateException(\"no licence file\"); }"),
                member("/ by zero", "static int zero = 0; static int table = 1 / zero;"),
                member("test.Slicer", "private Slicer() {}"),
                member(
                        "throws in parameters()",
                        "public List<Parameter<?>> parameters() { throw new RuntimeException(); }"),
                member("null from parameters()", "public List<Parameter<?>> parameters() { return null; }"),
                member(
                        "parameter 'List'",
                        "public List<Parameter<?>> parameters() { return List.of(Parameter.text(\"List\", \"\")); }"),
                broken("throws in name()", TestJar.named("x").decoder("\" + List.of().get(0) + \"", "", "")));
    }

    private static Arguments broken(String reason, TestJar jar) throws IOException {
        return Arguments.of(reason, jar.bytes());
    }

    private static Arguments member(String reason, String member) throws IOException {
        return broken(reason, TestJar.named("x").decoder("slicer", member, ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenJars")
    void aBrokenJarGetsAPlainSentenceAndTheWorkingRevisionStays(String reason, byte[] bytes) throws IOException {
        Path jar = TestJar.slicer("slicer", "0").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start()) {
            Files.write(jar, bytes);
            assertThat(host.refresh())
                    .singleElement()
                    .asString()
                    .contains(reason, "working revision (1.0.0) stays")
                    .doesNotContain("osgi", "\n");
            assertThat(errors(host, "slicer")).isEqualTo(errors(host, "hard"));
            Files.write(folder.resolve("new.jar"), bytes);
            host.refresh();
            assertThat(status(host, "new.jar").state()).isEqualTo(State.REFUSED);
            assertThat(status(host, "new.jar").detail()).contains(reason);
        }
    }

    @Test
    void twoVersionsRunSideBySideAndTheBareNameIsRefused() throws IOException {
        TestJar.slicer("slicer", "0").writeTo(folder.resolve("a.jar"));
        TestJar.slicer("slicer", "1e9").version("2.1.0").writeTo(folder.resolve("b.jar"));
        try (PluginHost host = start()) {
            assertThat(host.problems()).isEmpty();
            assertThat(errors(host, "slicer@1")).isEqualTo(errors(host, "hard"));
            assertThat(errors(host, "slicer@2.1")).isGreaterThan(600);
            assertThatThrownBy(() -> errors(host, "slicer")).hasMessageContaining("several providers");
        }
    }

    @Test
    void aSecondProviderIsReportedButASecondCopyIsHarmless() throws IOException {
        Files.copy(Linklab.HOME.resolve("plugins/linklab-uncoded.jar"), folder.resolve("copy.jar"));
        try (PluginHost host = start()) {
            assertThat(host.problems()).isEmpty();
            assertThat(host.bundles())
                    .filteredOn(status -> status.state() == State.DUPLICATE)
                    .hasSize(1);
            assertThat(errors(host, "hard")).isPositive();
            TestJar.slicer("hard", "0").writeTo(folder.resolve("rival.jar"));
            TestJar.slicer("hard", "1")
                    .header("Bundle-SymbolicName", "test.other")
                    .writeTo(folder.resolve("other.jar"));
            assertThat(host.refresh()).anyMatch(sentence -> sentence.contains("offers the decoder hard too"));
            assertThatThrownBy(() -> errors(host, "hard")).hasMessageContaining("several providers");
        }
    }

    @Test
    void theBytesOfACatalogueStartTheSameChainElsewhere() throws IOException {
        library("1.0.0", "0.5f").writeTo(folder.resolve("library.jar"));
        importer("[1,2)").writeTo(folder.resolve("a.jar"));
        try (PluginHost host = start();
                Catalogue catalogue = host.lease()) {
            List<byte[]> jars = new ChainResolver(catalogue, folder)
                    .chain(ChainSpec.of("uncoded:n=8", "slicer")).description().jars().stream()
                            .map(jar -> catalogue.content(jar).orElseThrow())
                            .toList();
            try (PluginHost remote = PluginHost.startFromBytes(jars)) {
                assertThat(errors(remote, "slicer")).isEqualTo(errors(catalogue, "slicer"));
            }
        }
    }

    @Test
    void aWatchTellsOfANewJarOnceItCanBeUsed() throws Exception {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        try (PluginHost host = start();
                PluginHost.Watch watch = host.watch(heard::add)) {
            Path made = TestJar.slicer("slicer", "0").writeTo(folder.resolve("a.part"));
            Files.move(made, folder.resolve("a.jar"));
            assertThat(heard.poll(1, TimeUnit.MINUTES)).endsWith("a.jar is loaded (test.slicer 1.0.0).");
            assertThat(errors(host, "slicer")).isPositive();
        }
    }

    @Test
    void twoHundredSwapsUnderLoadFailNoBlockAndFreeEveryOldClassLoader() throws Exception {
        TestJar library = library("1.0.0", "0");
        TestJar importer = importer("[1,2)");
        library.writeTo(folder.resolve("library.jar"));
        importer.writeTo(folder.resolve("a.jar"));
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        ExecutorService load = Executors.newFixedThreadPool(2);
        try (PluginHost host = start()) {
            long expected = errors(host, "hard");
            AtomicBoolean swapping = new AtomicBoolean(true);
            Callable<Integer> work = () -> {
                int runs = 0;
                for (; swapping.get(); runs++) {
                    assertThat(errors(host, "slicer")).isEqualTo(expected);
                }
                return runs;
            };
            List<Future<Integer>> workers = List.of(load.submit(work), load.submit(work));
            try {
                for (int swap = 1; swap <= 200; swap++) {
                    remember(host, swap % 2 == 0, loaders);
                    (swap % 2 == 0 ? library : importer)
                            .version("1.0." + swap)
                            .writeTo(folder.resolve(swap % 2 == 0 ? "library.jar" : "a.jar"));
                    assertThat(host.refresh()).singleElement().asString().contains("is swapped in");
                }
            } finally {
                swapping.set(false);
            }
            for (Future<Integer> worker : workers) {
                assertThat(worker.get()).isPositive();
            }
            // The host and the pool's threads are still alive, so neither may hold a loader.
            for (int round = 0; round < 20 && loaders.stream().anyMatch(loader -> !loader.refersTo(null)); round++) {
                System.gc();
                Thread.sleep(50);
            }
            assertThat(loaders)
                    .hasSize(300)
                    .filteredOn(loader -> !loader.refersTo(null))
                    .isEmpty();
        } finally {
            load.shutdownNow();
        }
    }

    private static void remember(PluginHost host, boolean libraryToo, List<WeakReference<ClassLoader>> loaders)
            throws ClassNotFoundException {
        try (Catalogue catalogue = host.lease()) {
            ClassLoader loader = catalogue
                    .find(PluginKind.DECODER, Spec.parse("slicer"))
                    .factory()
                    .getClass()
                    .getClassLoader();
            loaders.add(new WeakReference<>(loader));
            if (libraryToo) {
                loaders.add(new WeakReference<>(loader.loadClass("lib.Scale").getClassLoader()));
            }
        }
    }
}
