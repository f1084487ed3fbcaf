package org.linklab.arrays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/** NumPy's format: a magic word, a version, a Python dictionary with the type and the shape, and then the entries. */
final class NpyFile {
    private static final String MAGIC = "\u0093NUMPY";
    private static final String CODE = "'([<>|])(b1|[iu][1248]|f[48]|[SU][1-9]\\d{0,3})'";
    private static final Pattern TYPE = Pattern.compile("'descr': ?" + CODE);
    private static final Pattern RECORD = Pattern.compile("'descr': ?\\[([^]]*+)]");
    private static final Pattern FIELD = Pattern.compile("\\('([^']*+)', ?" + CODE + "\\)");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': ?(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': ?\\((?:(\\d{1,9})L?, ?)??(?:(\\d{1,9})L?,? ?)?\\)");
    private static final int MAX_STRINGS = 1 << 16;

    /**
     * The type of an entry.
     *
     * @param code a letter and a size, such as f8
     */
    private record Type(ByteOrder order, String code) {
        static Type of(MatchResult match) {
            int last = match.groupCount();
            return new Type(
                    match.group(last - 1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                    match.group(last));
        }

        int bytes() {
            return Integer.parseInt(code.substring(1)) * (code.startsWith("U") ? 4 : 1);
        }
    }

    private final ByteBuffer data;
    private final int rows;
    private final int columns;
    private final boolean byColumn;

    private NpyFile(ByteBuffer data, Matcher shape, boolean byColumn) {
        this.data = data;
        rows = shape.group(1) == null ? 1 : Integer.parseInt(shape.group(1));
        columns = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
        this.byColumn = byColumn;
    }

    static boolean recognises(byte[] bytes) {
        return ArrayFile.head(bytes, MAGIC.length()).equals(MAGIC);
    }

    static Saved read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(data);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!order.find()) {
            throw damaged();
        }
        return shape.find()
                ? new NpyFile(data.slice(), shape, order.group(1).equals("True")).array(header)
                : new Saved.Unread("has over two dimensions; save one matrix");
    }

    private static String header(ByteBuffer data) {
        if (data.remaining() < MAGIC.length() + 6) {
            throw damaged();
        }
        int version = data.get(MAGIC.length());
        data.position(MAGIC.length() + 2);
        int length = version == 1 ? Short.toUnsignedInt(data.getShort()) : data.getInt();
        if (length < 0 || length > data.remaining()) {
            throw damaged();
        }
        byte[] text = new byte[length];
        data.get(text);
        return new String(text, version < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    private Saved array(String header) {
        Matcher plain = TYPE.matcher(header);
        if (plain.find()) {
            Type type = Type.of(plain);
            return field(type, 0, type.bytes());
        }
        Matcher record = RECORD.matcher(header);
        if (!record.find() || !FIELD.matcher(record.group(1)).replaceAll("").matches("[, ]*+")) {
            return new Saved.Unread("does not hold plain real numbers, but Python objects, complex numbers or the like;"
                    + " save each array with its own name, as in numpy.savez(file, a=a.astype(float))");
        }
        List<MatchResult> fields = FIELD.matcher(record.group(1)).results().toList();
        int stride = fields.stream().mapToInt(field -> Type.of(field).bytes()).sum();
        Map<String, Saved> byName = new LinkedHashMap<>();
        int offset = 0;
        for (MatchResult field : fields) {
            byName.put(field.group(1), field(Type.of(field), offset, stride));
            offset += Type.of(field).bytes();
        }
        return new Saved.Fields(byName);
    }

    /** Returns the entries that start at {@code offset} and lie {@code stride} bytes apart. */
    private Saved field(Type type, int offset, int stride) {
        if (data.capacity() != (double) rows * columns * stride) {
            throw damaged();
        }
        int count = rows * columns;
        ByteBuffer ordered = data.duplicate().order(type.order);
        if (Character.isUpperCase(type.code.charAt(0))) {
            if (count > MAX_STRINGS) {
                return new Saved.Unread("has more than the limit of " + MAX_STRINGS + " strings; save a part of it");
            }
            List<Saved> strings = IntStream.range(0, count)
                    .mapToObj(i -> text(ordered, offset + i * stride, type))
                    .toList();
            return count == 1 ? strings.get(0) : new Saved.Items(strings);
        }
        return new Saved.Matrix(rows, columns, entry -> {
            for (int i = 0; i < count; i++) {
                entry.put(
                        byColumn ? i % rows : i / columns,
                        byColumn ? i / rows : i % columns,
                        number(ordered, offset + i * stride, type));
            }
        });
    }

    private static Saved text(ByteBuffer data, int at, Type type) {
        Charset charset = type.code.startsWith("S")
                ? StandardCharsets.UTF_8
                : Charset.forName(type.order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
        return new Saved.Text(
                charset.decode(data.slice(at, type.bytes())).toString().replace("\0", ""));
    }

    private static double number(ByteBuffer data, int at, Type type) {
        return switch (type.code) {
            case "f4" -> data.getFloat(at);
            case "f8" -> data.getDouble(at);
            case "i2" -> data.getShort(at);
            case "u2" -> Short.toUnsignedInt(data.getShort(at));
            case "i4" -> data.getInt(at);
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt(at));
            case "i8", "u8" -> (double) data.getLong(at);
            case "u1" -> Byte.toUnsignedInt(data.get(at));
            default -> data.get(at);
        };
    }

    private static BadInputException damaged() {
        return new BadInputException(
                "its size is not what its header says, so it is cut short or damaged; save it again");
    }
}
