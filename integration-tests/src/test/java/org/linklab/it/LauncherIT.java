package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.kernel.Release;

/** The launchers, of the distribution and of the source tree. */
class LauncherIT {
    @TempDir
    Path folder;

    private Path script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @Test
    void itRunsThroughALinkWithNoCacheAndLeavesNoWarningAndNoTemporaryFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a link"), Linklab.HOME.resolve("linklab"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Files.writeString(folder.resolve("my *.txt"), "10\n");
        Linklab.Result result = Linklab.in(folder)
                .program(link)
                .env("XDG_CACHE_HOME", "/dev/null")
                .env("LINKLAB_OPTS", "-Djava.io.tmpdir=tmp")
                .run("encode", "--code", "uncoded:n=2", "my *.txt");
        assertThat(result).isEqualTo(new Linklab.Result(0, "10\n", ""));
        assertThat(temporary).isEmptyDirectory();
        Files.delete(link);
    }

    @Test
    @Tag("vector")
    void bundlesGetTheVectorApiWithItsIntrinsics() throws IOException {
        String probe = """
                try {
                    Class.forName("jdk.incubator.vector.FloatVector");
                    Object vm = java.lang.management.ManagementFactory.getPlatformMBeanServer().invoke(
                            new javax.management.ObjectName("com.sun.management:type=HotSpotDiagnostic"), "getVMOption",
                            new Object[] {"EnableVectorSupport"}, new String[] {"java.lang.String"});
                    Object value = ((javax.management.openmbean.CompositeData) vm).get("value");
                    message[0] = (byte) (value.equals("true") ? 1 : 0);
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
                """;
        TestJar.named("test.probe")
                .imports("jdk.incubator.vector,javax.management,javax.management.openmbean")
                .decoder("probe", "", probe)
                .writeTo(folder.resolve("probe.jar"));
        Linklab.Result result = Linklab.in(folder)
                .env("LINKLAB_OPTS", "-XX:+UnlockExperimentalVMOptions")
                .input("2.5\n")
                .run("decode", "--plugins", ".", "--code", "uncoded:n=1", "--decoder", "probe");
        assertThat(result).isEqualTo(new Linklab.Result(0, "1\n", ""));
    }

    @Test
    void theArchiveRunsWhereItIsUnpackedAndWritesNothingThere() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        String name = "linklab-" + Release.VERSION;
        Linklab.in(home)
                .program(Path.of("unzip"))
                .run("-q", Linklab.HOME.resolveSibling(name + ".zip").toString())
                .succeeded();
        List<String> before = listing(home);
        Linklab.Result result = Linklab.in(folder)
                .program(home.resolve(name).resolve("linklab"))
                .env("XDG_CACHE_HOME", "/dev/null")
                .run("run", "--code", "dp-32-11", "--ebn0", "1", "--out", "here")
                .succeeded();
        assertThat(result.out()).contains("dp-32-11");
        assertThat(listing(home)).isEqualTo(before);
    }

    private static List<String> listing(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aMissingOrOldJavaIsNamed() throws IOException {
        Linklab linklab = Linklab.in(folder).env("JAVA_HOME", folder.toString());
        assertThat(linklab.run("plugins").err()).contains("has no bin/java");
        script("bin/java", "echo 'java full version \"1.8.0_392-b08\"' >&2");
        Linklab.Result old = linklab.run("plugins");
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.err()).contains("is Java 8; install Java 17");
    }

    @Test
    void theSdkHasJarsSourcesAndJavadoc() {
        for (String part : List.of("api", "testkit", "polar-core")) {
            assertThat(Linklab.HOME.resolve("sdk/linklab-" + part + ".jar")).isNotEmptyFile();
            assertThat(Linklab.HOME.resolve("sdk/linklab-" + part + "-sources.jar"))
                    .isNotEmptyFile();
        }
        for (String page : List.of("api/Decoder", "testkit/DecoderConformance", "polar/PolarCode")) {
            assertThat(Linklab.HOME.resolve("sdk/javadoc/org/linklab/" + page + ".html"))
                    .isNotEmptyFile();
        }
    }

    @Test
    void noWorkerIsLostOnAJavaWithoutTheManagementModule() {
        Linklab.Result result = Linklab.in(folder)
                .env("XDG_CACHE_HOME", "/dev/null")
                .env(
                        "LINKLAB_OPTS",
                        "-XX:ActiveProcessorCount=2 --add-modules=jdk.incubator.vector"
                                + " --limit-modules=java.desktop,java.sql,jdk.unsupported")
                .run("run", "--code", "uncoded:n=8", "--ebn0", "0", "--threads", "2", "--out", "run");
        result.succeeded();
        assertThat(result.err()).doesNotContain("Exception");
    }

    @Test
    void theClassArchiveServesEveryTimeZoneAndIsMadeAgainIfItIsCutShort() throws IOException {
        // This Java prints its options, and makes an archive when asked to.
        script("jdk/bin/java", """
                [ "$1" != -fullversion ] || exec echo 'java full version "17.0.1"'
                for option; do
                    case $option in -XX:ArchiveClassesAtExit=*) echo classes > "${option#*=}" ;; esac
                done
                echo "$@"
                """);
        Linklab linklab = Linklab.in(folder)
                .env("JAVA_HOME", folder.resolve("jdk").toString())
                .env("XDG_CACHE_HOME", folder.toString())
                .env("TZ", "UTC0");
        Path archive = untilShared(linklab);
        assertThat(linklab.env("TZ", "JST-9")
                        .env("TIME_STYLE", "full-iso")
                        .run()
                        .out())
                .contains(archive.toString());
        Files.writeString(archive, "cla");
        assertThat(linklab.run().out()).doesNotContain("SharedArchiveFile");
        assertThat(untilShared(linklab)).hasContent("classes");
    }

    /** Debian's BusyBox is such a system. */
    @Test
    void theLauncherNeedsNoCksum() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Linklab.in(folder)
                .program(Path.of("sh"))
                .run("-c", "for tool in dirname md5sum cat ls grep head; do ln -s $(command -v $tool) bin; done")
                .succeeded();
        Linklab.Result result = Linklab.in(folder)
                .env("PATH", bin.toString())
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("XDG_CACHE_HOME", "/dev/null")
                .input("10\n")
                .run("encode", "--code", "uncoded:n=2");
        assertThat(result).isEqualTo(new Linklab.Result(0, "10\n", ""));
    }

    @Test
    void aReaderOfTheOutputDoesNotWaitForTheClassArchive() throws IOException {
        script("jdk/bin/java", """
                [ "$1" != -fullversion ] || exec echo 'java full version "17.0.1"'
                case $* in *ArchiveClassesAtExit*)
                    for second in $(seq 60); do [ -e waiting ] || exit 1; sleep 1; done
                    rm waiting ;;
                esac
                """);
        Path waiting = Files.createFile(folder.resolve("waiting"));
        Linklab.in(folder)
                .env("JAVA_HOME", folder.resolve("jdk").toString())
                .env("XDG_CACHE_HOME", folder.toString())
                .program(Path.of("/bin/sh"))
                .run("-c", "\"$0\" 2>&1 | cat", Linklab.HOME.resolve("linklab").toString())
                .succeeded();
        assertThat(waiting).exists();
        Files.delete(waiting);
    }

    private static Path untilShared(Linklab linklab) {
        for (int start = 0; start < 500; start++) {
            Matcher option = Pattern.compile("SharedArchiveFile=(.*\\.jsa)")
                    .matcher(linklab.run().out());
            if (option.find() && !Files.exists(Path.of(option.group(1) + ".making"))) {
                return Path.of(option.group(1));
            }
        }
        throw new AssertionError("no class archive was made");
    }

    /** Maven is a stand-in here that records its goals, since the question is only when and how it is called. */
    private Linklab sourceTree() throws IOException {
        Path tree = folder.resolve("a tree");
        for (String name : List.of(".mvn", "framework/src/test", "plugins", "channels", "bundles")) {
            Files.createDirectories(tree.resolve(name));
        }
        Files.writeString(tree.resolve("pom.xml"), "");
        Files.copy(Linklab.ROOT.resolve("linklab"), tree.resolve("linklab"), StandardCopyOption.COPY_ATTRIBUTES);
        script("a tree/bundles/target/linklab/linklab", "cat");
        script("bin/mvn", "cat; echo \"$*\" | sed 's/.*-am //' >> ../builds; [ ! -e plugins/Broken.java ]");
        return Linklab.in(folder)
                .program(tree.resolve("linklab"))
                .env("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"))
                .input("data");
    }

    @Test
    void aBuildOnAnotherHostIsAwaitedUntilItsLockGrowsOld() throws IOException {
        Linklab linklab = sourceTree();
        Path lock = Files.createSymbolicLink(folder.resolve("a tree/.mvn/.building"), Path.of("elsewhere:99999999"));
        try (Linklab.Running waiting = linklab.start()) {
            waiting.until("the notice", () -> waiting.err().contains("process 99999999 on elsewhere"));
            assertThat(folder.resolve("builds")).doesNotExist();
            Files.getFileAttributeView(lock, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                    .setTimes(FileTime.from(Instant.now().minusSeconds(600)), null, null);
            waiting.await().succeeded();
        }
        assertThat(folder.resolve("builds")).hasContent("package");
        assertThat(lock.getParent()).isEmptyDirectory();
    }

    @Test
    void theSourceTreeIsBuiltOnlyWhenItsSourcesHaveChanged() throws IOException {
        Linklab linklab = sourceTree();
        Path tree = folder.resolve("a tree");
        Path source = Files.writeString(tree.resolve("plugins/A.java"), "a");
        assertThat(linklab.run().succeeded().out()).isEqualTo("data");
        Files.writeString(tree.resolve("framework/src/test/T.java"), "t");
        assertThat(linklab.run()).isEqualTo(new Linklab.Result(0, "data", ""));
        Files.writeString(source, "b");
        linklab.run().succeeded();
        Files.delete(source);
        linklab.run().succeeded();
        assertThat(folder.resolve("builds")).hasContent("package\npackage\nclean package");
        Files.writeString(tree.resolve("plugins/Broken.java"), "");
        Linklab.Result broken = linklab.run();
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).isEmpty();
    }
}
