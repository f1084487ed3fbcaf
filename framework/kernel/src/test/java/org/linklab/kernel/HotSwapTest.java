package org.linklab.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linklab.api.Factory;
import org.linklab.api.Spec;

/** Swaps bundles without classes, which take no compiler. The packaged program's tests do it with real plugins. */
class HotSwapTest {
    @TempDir
    Path folder;

    private void save(String name, String version, String header, String value) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        name,
                        "Bundle-Version",
                        version,
                        header,
                        value)
                .forEach(manifest.getMainAttributes()::putValue);
        new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest).close();
    }

    private static List<String> states(PluginHost host) {
        host.refresh();
        return host.bundles().stream()
                .map(status -> status.name() + " " + status.version() + " "
                        + status.state().word())
                .toList();
    }

    @Test
    void aLibraryThatWouldBreakItsImporterWaitsUntilThatIsReplacedToo() throws IOException {
        save("library", "1.0.0", "Export-Package", "shared;version=1");
        save("user", "1.0.0", "Import-Package", "shared;version=\"[1,2)\"");
        try (PluginHost host = PluginHost.start(List.of(folder))) {
            save("library", "2.0.0", "Export-Package", "shared;version=2");
            assertThat(states(host)).containsExactly("library 1.0.0 kept", "user 1.0.0 active");
            save("user", "2.0.0", "Import-Package", "shared;version=\"[2,3)\"");
            assertThat(states(host)).containsExactly("library 2.0.0 active", "user 2.0.0 active");
        }
    }

    @Test
    void aLeaseKeepsItsRevisionAndAHalfCopiedJarReplacesNothing() throws IOException {
        save("library", "1.0.0", "Export-Package", "shared");
        Path jar = folder.resolve("library.jar");
        byte[] first = Files.readAllBytes(jar);
        PluginJar id = new PluginJar(
                "library", "1.0.0", Hashing.sha256().hashBytes(first).toString());
        try (PluginHost host = PluginHost.start(List.of(folder));
                Catalogue before = host.lease()) {
            Files.write(jar, Arrays.copyOf(first, first.length / 2));
            assertThat(states(host)).containsExactly("library 1.0.0 kept");
            save("library", "1.1.0", "Export-Package", "shared");
            assertThat(states(host)).containsExactly("library 1.1.0 active");
            try (Catalogue after = host.lease()) {
                assertThat(before.content(id)).contains(first);
                assertThat(after.content(id)).isEmpty();
            }
        }
    }

    /** A kind that a bundle might define. */
    public interface PulseShapeFactory extends Factory {}

    private record Rectangle(String name, String summary) implements PulseShapeFactory {}

    @Test
    void anInterfaceThatExtendsFactoryIsAKind() {
        Catalogue catalogue = Catalogue.of(new Rectangle("rectangle", "Flat"));
        assertThat(catalogue.kinds()).extracting(PluginKind::name).endsWith("method", "pulse-shape");
        assertThat(catalogue
                        .find(PluginKind.of(PulseShapeFactory.class), Spec.parse("rectangle"))
                        .factory()
                        .summary())
                .isEqualTo("Flat");
    }
}
