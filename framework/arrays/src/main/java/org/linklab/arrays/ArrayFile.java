package org.linklab.arrays;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.linklab.api.BadInputException;

/** Tells the format of a file of arrays from its content, and reads it. */
public final class ArrayFile {
    /** What compressed arrays may expand to. */
    static final int MAX_BYTES = 256 << 20;

    private ArrayFile() {}

    /** Returns whether a file starts as a MAT-file, a .npy file or a .npz file does. */
    public static boolean recognises(byte[] bytes) {
        return NpyFile.recognises(bytes) || NpzFile.recognises(bytes) || MatFile.recognises(bytes);
    }

    /**
     * Returns the variables of a file. The one array of a .npy file, or of a sparse .npz file, has the empty name.
     *
     * @param nested whether to load the structs, cells and strings of a MAT-file too, which may be large
     */
    public static Map<String, Saved> read(byte[] bytes, boolean nested) {
        if (NpyFile.recognises(bytes)) {
            return Map.of("", NpyFile.read(bytes));
        }
        if (NpzFile.recognises(bytes)) {
            return NpzFile.read(bytes);
        }
        if (!MatFile.recognises(bytes)) {
            throw new BadInputException("it is not a text file, a .npy or .npz file, or a MAT-file of version 6 or 7;"
                    + " use numpy.save, or save with -v7");
        }
        return MatFile.read(bytes, nested);
    }

    static String head(byte[] bytes, int length) {
        return new String(bytes, 0, Math.min(bytes.length, length), StandardCharsets.ISO_8859_1);
    }
}
