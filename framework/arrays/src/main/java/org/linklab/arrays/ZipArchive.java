package org.linklab.arrays;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.linklab.api.BadInputException;

/** The members of a ZIP archive, checked against their checksums. */
public final class ZipArchive {
    private static final String END_OF_DIRECTORY = "PK\5\6";

    private ZipArchive() {}

    /** Returns whether a file starts as an archive does. */
    public static boolean recognises(byte[] bytes) {
        return ArrayFile.head(bytes, 4).equals("PK\3\4");
    }

    /** Returns the content of each member, by its name. */
    public static Map<String, byte[]> members(byte[] bytes) {
        Map<String, byte[]> members = new LinkedHashMap<>();
        int budget = ArrayFile.MAX_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] member = zip.readNBytes(budget + 1);
                budget -= member.length;
                if (budget < 0) {
                    throw new BadInputException("it expands to more than the limit of " + (ArrayFile.MAX_BYTES >> 20)
                            + " MB; save only what is needed");
                }
                members.put(entry.getName(), member);
            }
            // The stream would take an archive that is cut between two members for a whole one.
            if (!ArrayFile.head(bytes, bytes.length).contains(END_OF_DIRECTORY)) {
                throw new EOFException();
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("the archive is cut short or damaged; save it again", e);
        }
        return members;
    }
}
