package org.linklab.arrays;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;

/** A ZIP archive of .npy files, from numpy.savez, or from scipy.sparse.save_npz with the parts of one sparse matrix. */
final class NpzFile {
    /** The header of the first member, and its name. */
    private static final Pattern START = Pattern.compile("(?s)PK\3\4.{26}[^\0]{0,200}?\\.npy");

    private static final int MAX_ENTRIES = 1 << 24;

    private NpzFile() {}

    static boolean recognises(byte[] bytes) {
        return START.matcher(ArrayFile.head(bytes, 256)).lookingAt();
    }

    static Map<String, Saved> read(byte[] bytes) {
        Map<String, Saved> arrays = new LinkedHashMap<>();
        ZipArchive.members(bytes).forEach((name, member) -> {
            if (NpyFile.recognises(member)) {
                arrays.put(name.replaceFirst("\\.npy$", ""), NpyFile.read(member));
            }
        });
        return arrays.get("format") instanceof Saved.Text format && arrays.containsKey("shape")
                ? Map.of("", sparse(format.text(), arrays))
                : arrays;
    }

    private static Saved sparse(String format, Map<String, Saved> parts) {
        if (!format.matches("csr|csc|coo")) {
            return new Saved.Unread("is a sparse matrix that is not CSR, CSC or COO; save it after .tocsr()");
        }
        double[] shape = part(parts, "shape");
        double[] values = part(parts, "data");
        boolean compressed = !format.equals("coo");
        double[] major = compressed ? expanded(part(parts, "indptr"), values.length) : part(parts, "row");
        double[] minor = part(parts, compressed ? "indices" : "col");
        double[] rows = format.equals("csc") ? minor : major;
        double[] columns = format.equals("csc") ? major : minor;
        require(shape.length == 2 && rows.length == values.length && columns.length == values.length);
        return new Saved.Matrix((int) shape[0], (int) shape[1], entry -> {
            for (int i = 0; i < values.length; i++) {
                require(rows[i] >= 0 && rows[i] < shape[0] && columns[i] >= 0 && columns[i] < shape[1]);
                entry.put((int) rows[i], (int) columns[i], values[i]);
            }
        });
    }

    /** Turns the places where each row or column starts into the row or column of each entry. */
    private static double[] expanded(double[] starts, int entries) {
        require(starts.length > 0 && starts[0] == 0 && starts[starts.length - 1] == entries);
        double[] owners = new double[entries];
        for (int i = 0, owner = 0; i < entries; i++) {
            while (starts[owner + 1] <= i) {
                owner++;
            }
            owners[i] = owner;
        }
        return owners;
    }

    private static double[] part(Map<String, Saved> parts, String name) {
        if (!(parts.get(name) instanceof Saved.Matrix part)) {
            throw damaged();
        }
        if (part.size() > MAX_ENTRIES) {
            throw new BadInputException(
                    "a sparse matrix is limited to " + MAX_ENTRIES + " entries; take a sparser one");
        }
        return part.values();
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private static BadInputException damaged() {
        return new BadInputException("the parts of its sparse matrix do not fit together; save it again, as real CSR");
    }
}
