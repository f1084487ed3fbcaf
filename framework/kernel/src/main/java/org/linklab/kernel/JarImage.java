package org.linklab.kernel;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.linklab.api.BadInputException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The bytes of a whole, sound bundle. They are read once, so what is hashed is what runs. */
final class JarImage {
    private static final int MAX_BYTES = 256 << 20;
    private static final int JAVA_TO_CLASS_VERSION = 44;
    private static final int END_RECORD = 0x504B0506;
    private static final int END_RECORD_BYTES = 22;

    private final byte[] bytes;
    private final PluginJar id;
    private final boolean hasClasses;
    private final boolean program;
    private final ServiceUse serviceUse;

    /** How a bundle can reach the services of others. */
    enum ServiceUse {
        NONE,
        /** By references that its components declare, so it is known which services it has. */
        REFERENCES,
        /** Through the framework's own classes, so it may have any. */
        ANY
    }

    private JarImage(byte[] bytes, PluginJar id, boolean hasClasses, boolean program, ServiceUse serviceUse) {
        this.program = program;
        this.serviceUse = serviceUse;
        this.bytes = bytes;
        this.id = id;
        this.hasClasses = hasClasses;
    }

    static JarImage read(Path file) throws Refusal {
        try {
            Optional<ProgramLoader> loader = PluginFolders.loaderOf(file);
            if (loader.isPresent()) {
                return of(loader.get().pack(file));
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new Refusal("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            return of(Files.readAllBytes(file));
        } catch (BadInputException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new Refusal("it cannot be read; check that it is a file and that you may read it");
        }
    }

    static JarImage of(byte[] bytes) throws Refusal {
        if (!endsAsZip(bytes)) {
            throw damaged();
        }
        Attributes headers = new Attributes();
        boolean hasClasses = false;
        boolean program = false;
        ServiceUse use = ServiceUse.NONE;
        // Reading each entry to its end checks its CRC.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
                    headers = new Manifest(zip).getMainAttributes();
                } else if (name.equals(ProgramLoader.MARK)) {
                    program = true;
                } else if (name.endsWith(".class") && !name.startsWith("META-INF/")) {
                    hasClasses = true;
                    byte[] type = zip.readAllBytes();
                    checkClass(name, new DataInputStream(new ByteArrayInputStream(type)));
                    use = holds(type, "getServiceReference") || holds(type, "ServiceTracker") ? ServiceUse.ANY : use;
                } else if (name.endsWith(".xml") && use == ServiceUse.NONE && holds(zip.readAllBytes(), "<reference")) {
                    use = ServiceUse.REFERENCES;
                }
                zip.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        return new JarImage(bytes, identify(headers, bytes), hasClasses, program, program ? ServiceUse.NONE : use);
    }

    private static boolean holds(byte[] content, String text) {
        return new String(content, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** A copy that stopped between two entries reads well as a stream; only the end record shows it to be whole. */
    private static boolean endsAsZip(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int last = bytes.length - END_RECORD_BYTES;
        for (int at = last; at >= Math.max(0, last - 0xFFFF); at--) {
            int commentBytes = Short.toUnsignedInt(Short.reverseBytes(buffer.getShort(at + 20)));
            if (buffer.getInt(at) == END_RECORD && at + commentBytes <= last) {
                return true;
            }
        }
        return false;
    }

    private static Refusal damaged() {
        return new Refusal("it is half copied, damaged or not a jar; let the copy finish, or copy it again");
    }

    private static void checkClass(String name, DataInputStream in) throws IOException, Refusal {
        if (name.equals("org/linklab/api/Factory.class")) {
            throw new Refusal("it carries its own copy of the linklab API; give that dependency the scope provided");
        }
        in.skipNBytes(6);
        int needed = in.readUnsignedShort() - JAVA_TO_CLASS_VERSION;
        int running = Runtime.version().feature();
        if (needed > running) {
            throw new Refusal("it was compiled for Java " + needed + ", but this is Java " + running
                    + "; compile it with release " + running + ", or point JAVA_HOME at a newer Java");
        }
    }

    private static PluginJar identify(Attributes headers, byte[] bytes) throws Refusal {
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
            throw new Refusal("it is a plain jar and not a bundle; build it in a project made by linklab new-plugin,"
                    + " where a library goes in as a dependency");
        }
        if (headers.getValue(Constants.FRAGMENT_HOST) != null) {
            throw new Refusal("it is a fragment of another bundle; put its content into that bundle");
        }
        String version = headers.getValue(Constants.BUNDLE_VERSION);
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(bytes);
            return new PluginJar(
                    name.split(";", 2)[0].trim(),
                    Version.parseVersion(version).toString(),
                    HexFormat.of().formatHex(hash));
        } catch (IllegalArgumentException e) {
            throw new Refusal("its version '" + version + "' is not valid; write one such as 1.2.0");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    PluginJar id() {
        return id;
    }

    ServiceUse serviceUse() {
        return serviceUse;
    }

    boolean hasClasses() {
        return hasClasses;
    }

    /** Returns whether this is a packed plugin in another language. */
    boolean isProgram() {
        return program;
    }

    byte[] copy() {
        return bytes.clone();
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
