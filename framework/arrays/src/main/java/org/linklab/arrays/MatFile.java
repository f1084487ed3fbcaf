package org.linklab.arrays;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.linklab.api.BadInputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A MAT-file of version 6 or 7, as MATLAB, Octave and SciPy save them. */
final class MatFile {
    private static final int HEADER_BYTES = 128;
    private static final int COMPRESSED = 15;
    private static final int MAX_ITEMS = 1 << 16;

    private static final Saved OBJECT =
            new Saved.Unread("is an object, such as a table, a string or a gf array; save its numbers as double");
    private static final Saved NO_MATRIX =
            new Saved.Unread("is complex or has over two dimensions; save a real matrix");

    private MatFile() {}

    static boolean recognises(byte[] bytes) {
        String header = ArrayFile.head(bytes, HEADER_BYTES);
        return header.length() == HEADER_BYTES
                && (header.endsWith("IM") || header.endsWith("MI"))
                && header.indexOf(0, HEADER_BYTES - 4) >= 0;
    }

    /** A matrix is loaded only when its entries are asked for, because a saved workspace may hold large ones. */
    static Map<String, Saved> read(byte[] bytes, boolean nested) {
        String header = ArrayFile.head(bytes, HEADER_BYTES);
        if (header.startsWith("MATLAB 7.3")) {
            throw new BadInputException("a MAT-file of version 7.3 is not supported; save it again with -v7");
        }
        return guarded(() -> {
            requireIntact(bytes, header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            Map<String, Saved> variables = new LinkedHashMap<>();
            reader(bytes)
                    .setEntryFilter(entry -> {
                        boolean matrix = isMatrix(entry);
                        variables.put(entry.getName(), matrix ? unloaded(bytes, entry) : OBJECT);
                        return nested && !matrix && !entry.getName().isEmpty();
                    })
                    .readMat()
                    .getEntries()
                    .forEach(entry -> variables.put(entry.getName(), saved(entry.getValue())));
            variables.remove("");
            return variables;
        });
    }

    /** The library trusts the sizes in the file, so damage can surface as any of these. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            throw new BadInputException("the MAT-file is cut short or damaged; save it again", e);
        }
    }

    /** The library stops before a compressed variable's checksum, and so would take damaged entries for good ones. */
    private static void requireIntact(byte[] bytes, ByteOrder order) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
        long budget = 4L * ArrayFile.MAX_BYTES;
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
                                    "its variables expand to more than 1 GB; save only what is needed");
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

    private static boolean isMatrix(Mat5Reader.EntryHeader entry) {
        return switch (entry.getType()) {
            case Cell, Structure, Object, Character, Function, Opaque -> false;
            default -> true;
        };
    }

    private static Saved unloaded(byte[] bytes, Mat5Reader.EntryHeader header) {
        return matrix(
                header.getDimensions(),
                header.isComplex(),
                () -> guarded(() -> reader(bytes)
                        .setEntryFilter(
                                entry -> isMatrix(entry) && entry.getName().equals(header.getName()))
                        .readMat()
                        .getMatrix(0)));
    }

    private static Saved saved(Array array) {
        if (array instanceof Matrix matrix) {
            return matrix(matrix.getDimensions(), matrix.isComplex(), () -> matrix);
        }
        if (array.getNumElements() > MAX_ITEMS) {
            return new Saved.Unread("has more than the limit of " + MAX_ITEMS + " elements; save a part of it");
        }
        IntStream elements = IntStream.range(0, array.getNumElements());
        if (array instanceof Char text) {
            return text.getNumRows() <= 1
                    ? new Saved.Text(text.getString())
                    : new Saved.Items(IntStream.range(0, text.getNumRows())
                            .<Saved>mapToObj(
                                    row -> new Saved.Text(text.getRow(row).strip()))
                            .toList());
        }
        if (array instanceof Cell cell) {
            return new Saved.Items(elements.mapToObj(i -> saved(cell.get(i))).toList());
        }
        if (array instanceof Struct struct) {
            return struct.getNumElements() == 1
                    ? fields(struct, 0)
                    : new Saved.Items(elements.mapToObj(i -> fields(struct, i)).toList());
        }
        return OBJECT;
    }

    private static Saved fields(Struct struct, int index) {
        Map<String, Saved> fields = new LinkedHashMap<>();
        struct.getFieldNames().forEach(name -> fields.put(name, saved(struct.get(name, index))));
        return new Saved.Fields(fields);
    }

    private static Saved matrix(int[] dimensions, boolean complex, Supplier<Matrix> loader) {
        return dimensions.length != 2 || complex
                ? NO_MATRIX
                : new Saved.Matrix(dimensions[0], dimensions[1], entry -> guarded(() -> copy(loader.get(), entry)));
    }

    private static Matrix copy(Matrix matrix, Saved.Entry entry) {
        if (matrix instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> entry.put(row, column, real));
        } else {
            for (int column = 0; column < matrix.getNumCols(); column++) {
                for (int row = 0; row < matrix.getNumRows(); row++) {
                    entry.put(row, column, matrix.getDouble(row, column));
                }
            }
        }
        return matrix;
    }

    /** The library's own buffers are outside the heap, and of any size that the file asks for. */
    private static final class HeapBuffers implements BufferAllocator {
        private long allocated;

        @Override
        public ByteBuffer allocate(int bytes) {
            allocated += bytes;
            if (allocated > ArrayFile.MAX_BYTES) {
                throw new BadInputException("its arrays take more than the limit of " + (ArrayFile.MAX_BYTES >> 20)
                        + " MB; save only what is needed, and a matrix as sparse or logical");
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
