package org.linklab.library.frames;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.program.Field;
import org.linklab.simulation.results.WriteFailure;

/**
 * Saves frames without holding them in memory. A .npy file has a record for each frame, and a .mat file, of level 5,
 * has a matrix for each field. The file gets its name only once it is whole.
 */
public final class FrameFile {
    private static final int NPY_HEAD = 512;
    private static final long MAX_MAT_BYTES = Integer.MAX_VALUE - 1024;
    private static final int CHUNK_BYTES = 1 << 23;
    private static final String INDEX = "index";
    private static final Set<String> SCALARS = Set.of(INDEX, "wrong", "failed");

    private final Path file;
    private final boolean mat;
    private List<Field> columns = List.of();
    private long count;

    /** Checks the name. */
    public FrameFile(Path file) {
        this.file = file;
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        mat = name.endsWith(".mat");
        if (!mat && !name.endsWith(".npy")) {
            throw new BadInputException(file + " has no known ending; name a .npy or a .mat file");
        }
    }

    /** Writes the file, and returns the number of frames in it. */
    public long save(RunFrames frames, boolean onlyErrors) {
        if (!onlyErrors && frames.errors() == Long.MAX_VALUE) {
            requireRoom(frames.frames(), 4L * frames.chain().description().n());
        }
        List<Path> temporary = new ArrayList<>();
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Path records = temporary(temporary);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(records), 1 << 16)) {
                out.write(new byte[NPY_HEAD]);
                frames.each(onlyErrors, block -> append(block, out));
            }
            try (FileChannel in = FileChannel.open(records, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                if (mat) {
                    writeMat(in, temporary(temporary));
                } else {
                    put(in, npyHead(), 0);
                }
            }
            Files.move(temporary.get(temporary.size() - 1), file, StandardCopyOption.ATOMIC_MOVE);
            return count;
        } catch (IOException e) {
            throw WriteFailure.of(file, e);
        } finally {
            temporary.forEach(each -> each.toFile().delete());
        }
    }

    private Path temporary(List<Path> all) {
        Path path = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + "." + all.size());
        path.toFile().deleteOnExit();
        all.add(path);
        return path;
    }

    private void requireRoom(long frames, long bytesEach) {
        if (mat && frames > MAX_MAT_BYTES / bytesEach) {
            throw new BadInputException("a matrix of a .mat file is limited to 2 GB, or " + MAX_MAT_BYTES / bytesEach
                    + " of these frames; save fewer, or name a .npy file");
        }
    }

    private static int width(Field field) {
        return field.columns() * field.type().bytes();
    }

    /**
     * Returns where each field starts in a record, and then the size of a record. DLPack and PyTorch count strides in
     * entries, so each field, and the next record, starts at a multiple of its entry's size.
     */
    private int[] offsets() {
        int[] offsets = new int[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            int alignment = i + 1 < columns.size() ? columns.get(i + 1).type().bytes() : Long.BYTES;
            offsets[i + 1] = (offsets[i] + width(columns.get(i)) + alignment - 1) / alignment * alignment;
        }
        return offsets;
    }

    private void append(List<Field> block, OutputStream out) {
        columns = block;
        int rows = block.get(0).rows();
        count += rows;
        for (Field field : block) {
            requireRoom(count, width(field));
        }
        int[] offsets = offsets();
        int recordBytes = offsets[block.size()];
        ByteBuffer records = ByteBuffer.allocate(rows * recordBytes);
        records.order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < block.size(); i++) {
                Field field = block.get(i);
                records.position(row * recordBytes + offsets[i]);
                if (!mat && field.name().equals(INDEX)) {
                    records.putLong((long) field.get(row, 0));
                } else {
                    records.put(field.rowBytes(row));
                }
            }
        }
        try {
            out.write(records.array());
        } catch (IOException e) {
            throw WriteFailure.of(file, e);
        }
    }

    private ByteBuffer npyHead() {
        int[] offsets = offsets();
        String types = IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Field field = columns.get(i);
                    String type = switch (field.type()) {
                        case DOUBLE -> field.name().equals(INDEX) ? "<i8" : "<f8";
                        case FLOAT -> "<f4";
                        default -> SCALARS.contains(field.name()) ? "|b1" : "|u1";
                    };
                    String shape = SCALARS.contains(field.name()) ? "" : ", (" + field.columns() + ",)";
                    // NumPy takes a field without a name for padding.
                    int padding = offsets[i + 1] - offsets[i] - width(field);
                    return "('" + field.name() + "', '" + type + "'" + shape + ")"
                            + (padding > 0 ? ", ('', '|V" + padding + "')" : "");
                })
                .collect(Collectors.joining(", "));
        String text = "{'descr': [" + types + "], 'fortran_order': False, 'shape': (" + count + ",), }";
        ByteBuffer head = buffer(NPY_HEAD).put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
        head.putShort((short) (NPY_HEAD - 10));
        return head.put(ascii(text, head.remaining() - 1)).put((byte) '\n').flip();
    }

    /** MATLAB stores a matrix column by column, so each stretch of records is spread over the columns. */
    private void writeMat(FileChannel in, Path target) throws IOException {
        int[] offsets = offsets();
        int recordBytes = offsets[columns.size()];
        int chunk = Math.max(1, CHUNK_BYTES / recordBytes);
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            ByteBuffer head = buffer(128).put(ascii("MATLAB 5.0 MAT-file, written by linklab", 116));
            put(
                    out,
                    head.putLong(0).putShort((short) 0x0100).put(ascii("IM", 2)).flip(),
                    0);
            long[] starts = new long[columns.size()];
            long end = head.limit();
            for (int i = 0; i < starts.length; i++) {
                long bytes = count * width(columns.get(i));
                ByteBuffer matrix = matrixHead(columns.get(i), bytes);
                starts[i] = end + matrix.limit();
                put(out, matrix, end);
                put(out, buffer((int) (-bytes & 7)), starts[i] + bytes);
                end = starts[i] + bytes + (-bytes & 7);
            }
            for (long first = 0; first < count; first += chunk) {
                int rows = (int) Math.min(chunk, count - first);
                ByteBuffer records = buffer(rows * recordBytes);
                while (records.hasRemaining()) {
                    if (in.read(records, NPY_HEAD + first * recordBytes + records.position()) < 0) {
                        throw new IOException("its temporary file was cut short");
                    }
                }
                for (int i = 0; i < starts.length; i++) {
                    int size = columns.get(i).type().bytes();
                    int offset = offsets[i];
                    for (int column = 0; column < columns.get(i).columns(); column++, offset += size) {
                        ByteBuffer values = buffer(rows * size);
                        for (int row = 0; row < rows; row++) {
                            values.put(row * size, records, row * recordBytes + offset, size);
                        }
                        put(out, values, starts[i] + (column * count + first) * size);
                    }
                }
            }
        }
    }

    /** Bits are stored as bytes but load as doubles, and flags load as logical values. */
    private ByteBuffer matrixHead(Field field, long bytes) {
        int name = (field.name().length() + 7) & ~7;
        int stored = switch (field.type()) {
            case DOUBLE -> 9;
            case FLOAT -> 7;
            default -> 2;
        };
        int classAndFlags = stored == 7 ? 7 : stored == 2 && SCALARS.contains(field.name()) ? 0x0209 : 6;
        ByteBuffer head = buffer(56 + name);
        head.putInt(14).putInt((int) (head.capacity() - 8 + bytes + (-bytes & 7)));
        head.putInt(6).putInt(8).putInt(classAndFlags).putInt(0);
        head.putInt(5).putInt(8).putInt((int) count).putInt(field.columns());
        head.putInt(1).putInt(field.name().length()).put(field.name().getBytes(StandardCharsets.US_ASCII));
        return head.position(48 + name).putInt(stored).putInt((int) bytes).flip();
    }

    private static byte[] ascii(String text, int length) {
        return (text + " ".repeat(length - text.length())).getBytes(StandardCharsets.US_ASCII);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void put(FileChannel out, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes, position + bytes.position());
        }
    }
}
