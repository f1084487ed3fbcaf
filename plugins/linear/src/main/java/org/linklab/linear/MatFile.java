package org.linklab.linear;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.InflaterInputStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** A full or sparse matrix in a MAT-file of version 6 or 7, as MATLAB, Octave and SciPy save them. */
final class MatFile {
    /** What a compressed matrix may expand to. */
    private static final int MAX_BYTES = 256 << 20;

    private static final int HEADER_BYTES = 128;
    private static final int COMPRESSED = 15;

    private MatFile() {}

    static BitMatrix read(byte[] bytes, Optional<String> variable, boolean parity, Consumer<String> warnings) {
        String header = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (header.startsWith("MATLAB 7.3")) {
            throw new BadInputException("a MAT-file of version 7.3 is not supported; save it again with -v7");
        }
        if (header.length() < HEADER_BYTES || !(header.endsWith("IM") || header.endsWith("MI"))) {
            throw new BadInputException("it is not a text file, a .npy file or a MAT-file of version 6 or 7; use"
                    + " numpy.save, or save with -v7");
        }
        try {
            requireIntact(bytes, header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            String name = choose(matrices(bytes), variable, parity ? "H" : "G");
            if (variable.isEmpty() && name.equals(parity ? "G" : "H")) {
                warnings.accept("the variable " + name + " was read as " + (parity ? "parity checks" : "a generator")
                        + "; if it is not, give the file as " + (parity ? "generator=" : "parity="));
            }
            return binary(reader(bytes)
                    .setEntryFilter(entry -> isMatrix(entry) && entry.getName().equals(name))
                    .readMat()
                    .getMatrix(0));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library trusts the sizes in the file, so damage can surface as any of these.
            throw new BadInputException("the MAT-file is cut short or damaged; save it again", e);
        }
    }

    /** The library stops before a compressed variable's checksum, and so would take damaged entries for good ones. */
    private static void requireIntact(byte[] bytes, ByteOrder order) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
        long budget = 4L * MAX_BYTES;
        while (file.hasRemaining()) {
            int type = file.getInt();
            int size = file.getInt();
            if (size < 0 || size > file.remaining()) {
                throw new EOFException();
            }
            if (type == COMPRESSED) {
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, file.position(), size))) {
                    byte[] scratch = new byte[1 << 16];
                    for (int read = 0; read >= 0; read = in.read(scratch)) {
                        budget -= read;
                        if (budget < 0) {
                            throw new BadInputException(
                                    "its variables expand to more than 1 GB; save the matrix alone");
                        }
                    }
                }
            }
            file.position(file.position() + size);
        }
    }

    private static Mat5Reader reader(byte[] bytes) {
        return Mat5.newReader(Sources.wrap(bytes)).disableSubsystemProcessing().setBufferAllocator(new HeapBuffers());
    }

    /** Lists the matrices without loading any variable. */
    private static List<String> matrices(byte[] bytes) throws IOException {
        List<String> names = new ArrayList<>();
        reader(bytes)
                .setEntryFilter(entry -> {
                    if (isMatrix(entry) && !entry.getName().isEmpty()) {
                        names.add(entry.getName());
                    }
                    return false;
                })
                .readMat();
        return names;
    }

    private static boolean isMatrix(Mat5Reader.EntryHeader entry) {
        return switch (entry.getType()) {
            case Cell, Structure, Object, Character, Function, Opaque -> false;
            default -> entry.getDimensions().length == 2 && !entry.isComplex() && entry.getNumElements() != 1;
        };
    }

    private static String choose(List<String> names, Optional<String> variable, String usual) {
        if (names.isEmpty()) {
            throw new BadInputException("it holds no real matrix; save one as a variable of its own, not in a struct or"
                    + " cell, and of a gf array save G.x as double");
        }
        String name = variable.orElse(names.size() == 1 ? names.get(0) : usual);
        if (!names.contains(name)) {
            throw new BadInputException("it has no matrix " + Names.brief(name) + "; give variable= with one of "
                    + Names.brief(String.join(", ", names)));
        }
        return name;
    }

    private static BitMatrix binary(Matrix matrix) {
        Entries entries = new Entries(matrix.getNumRows(), matrix.getNumCols());
        if (matrix instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> entries.put(row, column, real));
        } else {
            for (int column = 0; column < matrix.getNumCols(); column++) {
                for (int row = 0; row < matrix.getNumRows(); row++) {
                    entries.put(row, column, matrix.getDouble(row, column));
                }
            }
        }
        return entries.matrix();
    }

    /** The library's own buffers are outside the heap, and of any size that the file asks for. */
    private static final class HeapBuffers implements BufferAllocator {
        private long allocated;

        @Override
        public ByteBuffer allocate(int bytes) {
            allocated += bytes;
            if (allocated > MAX_BYTES) {
                throw new BadInputException("the matrix takes more than the limit of " + (MAX_BYTES >> 20)
                        + " MB; save it as sparse or logical");
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
