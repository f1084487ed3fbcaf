package org.linklab.program;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import org.linklab.kernel.ProgramFailure;

/** What travels in either direction: named matrices and texts, laid out as docs/protocol.md says. */
public final class Message {
    static final int MAX_BYTES = 1 << 30;

    private static final byte[] MAGIC = "LLP1".getBytes(StandardCharsets.US_ASCII);
    static final int NAME_BYTES = 20;
    private static final int FIELD_HEAD = 32;
    private static final int SHOWN_BYTES = 200;

    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** Starts a request. */
    public static Message to(String verb) {
        return new Message().with("do", verb);
    }

    public Message with(Field field) {
        fields.put(field.name, field);
        return this;
    }

    public Message with(Message other) {
        fields.putAll(other.fields);
        return this;
    }

    public Message with(String name, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return with(new Field(name, Field.Type.TEXT, 1, bytes.length, ByteBuffer.wrap(bytes)));
    }

    public Message with(String name, double number) {
        Field field = new Field(name, Field.Type.DOUBLE, 1, 1);
        field.set(0, 0, number);
        return with(field);
    }

    public Message with(String name, BitMatrix matrix) {
        return with(Field.of(name, matrix));
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Returns a field that must be there. */
    public Field field(String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw new ProgramFailure("its answer has no field '" + name + "'");
        }
        return field;
    }

    /** Returns a text, which is empty if it is left out. */
    public String text(String name) {
        return has(name)
                ? StandardCharsets.UTF_8.decode(field(name).data.duplicate()).toString()
                : "";
    }

    public double number(String name) {
        Field field = field(name);
        if (field.rows() != 1 || field.columns() != 1) {
            throw new ProgramFailure("its " + name + " has " + (long) field.rows() * field.columns()
                    + " values, but must be a single number");
        }
        return field.get(0, 0);
    }

    /** Returns whether a number is there and is not 0. */
    public boolean on(String name) {
        return has(name) && number(name) != 0;
    }

    int whole(String name, int min, int max) {
        double value = number(name);
        if (value != Math.rint(value) || value < min || value > max) {
            throw new ProgramFailure(
                    "its " + name + " is " + value + ", but must be a whole number from " + min + " to " + max);
        }
        return (int) value;
    }

    private static long padded(long bytes) {
        return (bytes + 7) & ~7L;
    }

    /** Writes the message, and flushes the stream. */
    public void write(OutputStream out) throws IOException {
        long length = 0;
        for (Field field : fields.values()) {
            length += FIELD_HEAD + padded(field.data.limit());
        }
        out.write(head(8).put(MAGIC).putInt(Math.toIntExact(length)).array());
        for (Field field : fields.values()) {
            out.write(head(FIELD_HEAD)
                    .put(field.name.getBytes(StandardCharsets.US_ASCII))
                    .position(NAME_BYTES)
                    .putInt(field.type.letter)
                    .putInt(field.rows())
                    .putInt(field.columns())
                    .array());
            int size = field.data.limit();
            writeData(field.data, out);
            out.write(new byte[(int) (padded(size) - size)]);
        }
        out.flush();
    }

    @SuppressWarnings("ByteBufferBackingArray") // The offset and the limit are heeded.
    private static void writeData(ByteBuffer data, OutputStream out) throws IOException {
        out.write(data.array(), data.arrayOffset(), data.limit());
    }

    private static ByteBuffer head(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads a message, or throws {@link EOFException} if the stream ends first. */
    public static Message read(InputStream in) throws IOException {
        for (int i = 0; i < MAGIC.length; i++) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            if (next != MAGIC[i]) {
                throw printed(i, next, in);
            }
        }
        int length = bytes(in, 4).getInt();
        if (length < 0 || length > MAX_BYTES) {
            throw malformed("its length is over the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        ByteBuffer body = bytes(in, length);
        Message message = new Message();
        while (body.hasRemaining()) {
            message.with(readField(body));
        }
        return message;
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        if (in.readNBytes(bytes, 0, count) < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Field readField(ByteBuffer body) {
        if (body.remaining() < FIELD_HEAD) {
            throw malformed("it ends within the head of a field");
        }
        byte[] letters = new byte[NAME_BYTES];
        body.get(letters);
        String name = new String(letters, StandardCharsets.ISO_8859_1).split("\0", -1)[0];
        int letter = body.getInt();
        int rows = body.getInt();
        int columns = body.getInt();
        Field.Type type = Arrays.stream(Field.Type.values())
                .filter(each -> each.letter == letter)
                .findFirst()
                .orElseThrow(() -> malformed("the field '" + Names.brief(name) + "' has no known type"));
        long values = (long) rows * columns;
        if (rows < 0 || columns < 0 || values > MAX_BYTES || padded(values * type.bytes) > body.remaining()) {
            throw malformed("the field '" + Names.brief(name) + "' is longer than the message");
        }
        int size = (int) values * type.bytes;
        Field field = new Field(name, type, rows, columns, body.slice(body.position(), size));
        body.position(body.position() + (int) padded(size));
        return field;
    }

    private static ProgramFailure printed(int matched, int next, InputStream in) throws IOException {
        String text = new String(MAGIC, 0, matched, StandardCharsets.US_ASCII)
                + (char) next
                + new String(in.readNBytes(Math.min(in.available(), SHOWN_BYTES)), StandardCharsets.UTF_8);
        String line = text.split("LLP1", -1)[0].strip().replaceAll("\\p{Cntrl}+", " ");
        return new ProgramFailure("it printed '" + line
                + "' to standard output, which is for its answers alone; print to standard error instead");
    }

    private static ProgramFailure malformed(String fault) {
        return new ProgramFailure("its answer does not follow the protocol: " + fault);
    }

    /** Returns a whole number, or a fallback if it is left out. */
    int whole(String name, int min, int max, int fallback) {
        return has(name) ? whole(name, min, max) : fallback;
    }
}
