package org.linklab.program;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.BitMatrix;
import org.linklab.kernel.ProgramFailure;

/** One named matrix of a {@link Message}, stored row by row. A reader takes numbers of any of the types. */
public final class Field {
    /** How a value is stored. */
    public enum Type {
        TEXT('t', 1),
        BYTE('b', 1),
        INT('i', 4),
        FLOAT('f', 4),
        DOUBLE('d', 8);

        final char letter;
        final int bytes;

        Type(char letter, int bytes) {
            this.letter = letter;
            this.bytes = bytes;
        }

        /** Returns the size of one value. */
        public int bytes() {
            return bytes;
        }
    }

    /** A block holds the frames of one position side by side, so rows are copied in strips that stay in the cache. */
    private static final int STRIP = 32;

    final String name;
    final Type type;
    final ByteBuffer data;
    private final int rows;
    private final int columns;

    Field(String name, Type type, int rows, int columns, ByteBuffer data) {
        this.name = name;
        this.type = type;
        this.rows = rows;
        this.columns = columns;
        this.data = data.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Makes a matrix of zeros. */
    public Field(String name, Type type, int rows, int columns) {
        this(name, type, rows, columns, ByteBuffer.allocate(size(name, type, rows, columns)));
    }

    private static int size(String name, Type type, int rows, int columns) {
        long bytes = (long) rows * columns * type.bytes;
        if (bytes > Message.MAX_BYTES / 2) {
            throw new BadInputException("the " + name + " would have " + rows + " by " + columns
                    + " values, which is more than the limit of " + (Message.MAX_BYTES >> 21) + " MB");
        }
        return (int) bytes;
    }

    /** Makes room for so many frames of the kind and length of a block's. */
    public static Field forFrames(String name, Signal block, int count) {
        return block instanceof Samples samples
                ? new Field(name, Type.FLOAT, count, samples.rows())
                : new Field(name, Type.BYTE, count, block.length());
    }

    /** Makes a row for each of some frames of a block. */
    public static Field of(String name, Signal block, long frames) {
        Field field = forFrames(name, block, Long.bitCount(frames));
        field.putFrames(0, block, frames);
        return field;
    }

    /** Makes a row for each of some frames, with a 1 if the frame is marked. */
    public static Field ofFlags(String name, long marked, long frames) {
        Bits flags = new Bits(1);
        flags.words()[0] = marked;
        return of(name, flags, frames);
    }

    /** Makes a row of gains for each of some frames, if the block has gains. */
    public static Optional<Field> ofGains(Samples block, long frames) {
        if (!block.hasGains()) {
            return Optional.empty();
        }
        return Optional.of(of("gains", block.gains(), frames));
    }

    /** Makes a row for each of some frames, from values that are laid out as those of a block. */
    static Field of(String name, float[] values, long frames) {
        Samples block = new Samples(SignalKind.REAL, values.length / Signal.FRAMES);
        System.arraycopy(values, 0, block.values(), 0, values.length);
        return of(name, block, frames);
    }

    /** Overwrites values that are laid out as those of a block, whose shape this matrix must have. */
    void getBlock(float[] values) {
        shaped(Signal.FRAMES, values.length / Signal.FRAMES).getStrip(0, 0, columns, values, Signal.ALL_FRAMES);
    }

    static Field of(String name, BitMatrix matrix) {
        Field field = new Field(name, Type.BYTE, matrix.rows(), matrix.columns());
        for (int row = 0; row < matrix.rows(); row++) {
            int start = row * matrix.columns();
            matrix.row(row).stream().forEach(column -> field.data.put(start + column, (byte) 1));
        }
        return field;
    }

    static Field of(String name, int columns, int[] values) {
        Field field = new Field(name, Type.INT, values.length / columns, columns);
        field.data.asIntBuffer().put(values);
        return field;
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** Returns the bytes of one row, least significant first. */
    public ByteBuffer rowBytes(int row) {
        return data.slice(row * columns * type.bytes, columns * type.bytes);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Sets one value, rounded to this matrix's type. */
    public void set(int row, int column, double value) {
        int at = (row * columns + column) * type.bytes;
        switch (type) {
            case TEXT, BYTE -> data.put(at, (byte) value);
            case INT -> data.putInt(at, (int) value);
            case FLOAT -> data.putFloat(at, (float) value);
            case DOUBLE -> data.putDouble(at, value);
        }
    }

    /** Returns one value, which is never NaN. */
    public double get(int row, int column) {
        int at = row * columns + column;
        double value = switch (type) {
            case TEXT, BYTE -> Byte.toUnsignedInt(data.get(at));
            case INT -> data.getInt(4 * at);
            case FLOAT -> data.getFloat(4 * at);
            case DOUBLE -> data.getDouble(8 * at);
        };
        if (Double.isNaN(value)) {
            throw new ProgramFailure("there is a NaN in its " + name);
        }
        return value;
    }

    /** Returns one value, which must be 0 or 1. */
    int bit(int row, int column) {
        double value = get(row, column);
        if (value != 0 && value != 1) {
            throw new ProgramFailure("there is a " + value + " in its " + name + ", but a bit is 0 or 1");
        }
        return (int) value;
    }

    /** Returns this matrix, if it has a shape. */
    Field shaped(int wantedRows, int wantedColumns) {
        if (rows != wantedRows || columns != wantedColumns) {
            throw new ProgramFailure("the shape of its " + name + " is (" + rows + ", " + columns + "), but must be ("
                    + wantedRows + ", " + wantedColumns + "), as it was given " + wantedRows
                    + (wantedRows == 1 ? " frame" : " frames") + " and each needs "
                    + (wantedColumns == 1 ? "one value" : "a row of " + wantedColumns + " values"));
        }
        return this;
    }

    /** Copies some frames of a block into the rows from {@code firstRow} on. */
    public void putFrames(int firstRow, Signal block, long frames) {
        int at = firstRow * columns;
        for (long left = frames; left != 0; left &= left - 1, at += columns) {
            int frame = Long.numberOfTrailingZeros(left);
            if (block instanceof Samples samples) {
                float[] values = samples.values();
                for (int i = 0; i < columns; i++) {
                    data.putFloat(4 * (at + i), values[i * Signal.FRAMES + frame]);
                }
            } else {
                long[] words = block.bits().words();
                for (int i = 0; i < columns; i++) {
                    data.put(at + i, (byte) ((words[i] >>> frame) & 1));
                }
            }
        }
    }

    /** Copies the rows from {@code firstRow} on into some frames of a block. */
    public void getFrames(int firstRow, Signal block, long frames) {
        if (block instanceof Samples samples) {
            for (int column = 0; column < columns; column += STRIP) {
                getStrip(firstRow, column, Math.min(columns, column + STRIP), samples.values(), frames);
            }
            return;
        }
        long[] words = block.bits().words();
        int row = firstRow;
        for (long left = frames; left != 0; left &= left - 1, row++) {
            int frame = Long.numberOfTrailingZeros(left);
            for (int i = 0; i < columns; i++) {
                words[i] = (words[i] & ~(1L << frame)) | ((long) bit(row, i) << frame);
            }
        }
    }

    private void getStrip(int firstRow, int from, int to, float[] values, long frames) {
        ByteBuffer floats = type == Type.FLOAT ? data : null;
        int row = firstRow;
        for (long left = frames; left != 0; left &= left - 1, row++) {
            int frame = Long.numberOfTrailingZeros(left);
            for (int i = from, start = row * columns; i < to; i++) {
                float value = floats == null ? Float.NaN : floats.getFloat(4 * (start + i));
                // The general reader converts other types, and refuses a NaN.
                values[i * Signal.FRAMES + frame] = Float.isNaN(value) ? (float) get(row, i) : value;
            }
        }
    }

    /** Copies the rows from {@code firstRow} on into the gains of some frames of a block. */
    public void getGains(int firstRow, Samples block, long frames) {
        Samples gains = new Samples(SignalKind.REAL, block.length());
        getFrames(firstRow, gains, frames);
        System.arraycopy(gains.values(), 0, block.gains(), 0, gains.values().length);
    }

    /** Overwrites a whole block, whose shape this matrix must have. */
    void getBlock(Signal block) {
        shaped(Signal.FRAMES, block instanceof Samples samples ? samples.rows() : block.length())
                .getFrames(0, block, Signal.ALL_FRAMES);
    }

    /** Returns the first rows, without copying them. */
    Field firstRows(int count) {
        return new Field(name, type, count, columns, data.slice(0, count * columns * type.bytes));
    }

    BitMatrix bitMatrix() {
        List<BitSet> all = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            BitSet bits = new BitSet(columns);
            for (int column = 0; column < columns; column++) {
                bits.set(column, bit(row, column) == 1);
            }
            all.add(bits);
        }
        return BitMatrix.of(columns, all);
    }
}
