package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a few classes into a bundle, without Maven, so that a test can make any jar, sound or not. */
public final class TestJar {
    private static final String IMPORTS =
            "import java.util.*; import org.linklab.api.*; import org.linklab.api.coding.*;";
    private static final String API = "org.linklab.api;version=\"[1.0,2)\",org.linklab.api.coding";

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    private TestJar() {}

    public static TestJar named(String symbolicName) {
        return new TestJar()
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", symbolicName)
                .header("Import-Package", API)
                .version("1.0.0");
    }

    /** Returns a bundle with a decoder for uncoded frames, which decides 1 where the LLR is below a threshold. */
    public static TestJar slicer(String name, String threshold, TestJar... libraries) {
        return named("test." + name).decoder(name, "", """
                for (int i = 0; i < message.length; i++) {
                    message[i] = (byte) (llrs[i] < %s ? 1 : 0);
                }
                """.formatted(threshold), libraries);
    }

    /**
     * Adds a decoder. The statements see {@code llrs} and {@code message}. Its classes load only on first use, which is
     * what fails once a bundle is updated or uninstalled.
     */
    public TestJar decoder(String name, String members, String statements, TestJar... libraries) {
        return component("test.Slicer", "DecoderFactory", """
                public class Slicer implements DecoderFactory {
                    %s
                    public String name() { return "%s"; }
                    public String summary() { return "A decoder for tests"; }
                    public Optional<String> refusal(Code code) { return Optional.empty(); }
                    public Decoder create(Code code, Arguments arguments) {
                        return new FrameDecoder() {
                            protected boolean decodeFrame(float[] llrs, byte[] message) {
                                Late.decide(llrs, message);
                                return true;
                            }
                        };
                    }
                    static class Late {
                        static void decide(float[] llrs, byte[] message) { %s }
                    }
                }
                """.formatted(members, name, statements), libraries);
    }

    /** Sets a header, or removes it for null. */
    public TestJar header(String name, String value) {
        headers.compute(name, (key, old) -> value);
        return this;
    }

    public TestJar version(String version) {
        return header("Bundle-Version", version);
    }

    public TestJar imports(String clause) {
        return header("Import-Package", headers.get("Import-Package") + "," + clause);
    }

    public TestJar entry(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    public byte[] entry(String name) {
        return entries.get(name).clone();
    }

    /** Adds a class and publishes it as a service of an API type. */
    public TestJar component(String className, String service, String source, TestJar... libraries) {
        String xml = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <service><provide interface="org.linklab.api.%2$s"/></service>
                  <implementation class="%1$s"/>
                </scr:component>
                """.formatted(className, service);
        return header("Service-Component", "OSGI-INF/*.xml")
                .entry("OSGI-INF/" + className + ".xml", xml.getBytes(StandardCharsets.UTF_8))
                .type(className, source, libraries);
    }

    /** Adds a class, given without its package line and without imports of java.util or the API. */
    public TestJar type(String className, String source, TestJar... libraries) {
        try {
            Path work = Files.createTempDirectory(Linklab.ROOT.resolve("integration-tests/target"), "javac");
            int dot = className.lastIndexOf('.');
            Path file = Files.writeString(
                    work.resolve(className.substring(dot + 1) + ".java"),
                    "package " + className.substring(0, dot) + ";" + IMPORTS + source);
            StringJoiner path = new StringJoiner(File.pathSeparator).add(Linklab.HOME + "/lib/linklab-api.jar");
            for (TestJar library : libraries) {
                path.add(library.writeTo(Files.createTempFile(work, "library", ".jar"))
                        .toString());
            }
            Path classes = Files.createDirectory(work.resolve("classes"));
            String[] options = {"--release", "17", "-proc:none", "-cp", path + "", "-d", classes + "", file + ""};
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                    .isZero();
            try (Stream<Path> files = Files.walk(classes)) {
                for (Path compiled : files.filter(Files::isRegularFile).sorted().toList()) {
                    entry(classes.relativize(compiled).toString().replace('\\', '/'), Files.readAllBytes(compiled));
                }
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }
}
