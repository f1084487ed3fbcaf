package org.linklab.linear;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;

/** NumPy's format: a magic word, a version, a Python dictionary with the type and the shape, and then the entries. */
final class NpyFile {
    private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
    private static final Pattern TYPE = Pattern.compile("'descr': ?'([<>|])(b1|[iu][1248]|f[48])'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': ?(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': ?\\((\\d{1,9})L?, ?(\\d{1,9})L?,? ?\\)");

    private NpyFile() {}

    static boolean recognises(byte[] bytes) {
        return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
    }

    static BitMatrix read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(data);
        Matcher type = field(TYPE, header, "does not hold plain numbers; save it as G.astype('uint8')");
        Matcher shape = field(SHAPE, header, "does not have two dimensions; save one matrix");
        boolean byColumn = field(ORDER, header, "has a damaged header; save it again")
                .group(1)
                .equals("True");
        int rows = Integer.parseInt(shape.group(1));
        int columns = Integer.parseInt(shape.group(2));
        Entries entries = new Entries(rows, columns);
        String kind = type.group(2);
        if (data.remaining() != (long) rows * columns * (kind.charAt(1) - '0')) {
            throw damaged();
        }
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < rows * columns; i++) {
            entries.put(byColumn ? i % rows : i / columns, byColumn ? i / rows : i % columns, next(data, kind));
        }
        return entries.matrix();
    }

    private static String header(ByteBuffer data) {
        if (data.remaining() < MAGIC.length + 6) {
            throw damaged();
        }
        int version = data.get(MAGIC.length);
        data.position(MAGIC.length + 2);
        int length = version == 1 ? Short.toUnsignedInt(data.getShort()) : data.getInt();
        if (length < 0 || length > data.remaining()) {
            throw damaged();
        }
        byte[] text = new byte[length];
        data.get(text);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private static Matcher field(Pattern pattern, String header, String fault) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw new BadInputException("the array " + fault);
        }
        return matcher;
    }

    private static double next(ByteBuffer data, String kind) {
        return switch (kind) {
            case "f4" -> data.getFloat();
            case "f8" -> data.getDouble();
            case "i2", "u2" -> data.getShort();
            case "i4", "u4" -> data.getInt();
            case "i8", "u8" -> (double) data.getLong();
            case "u1" -> Byte.toUnsignedInt(data.get());
            default -> data.get();
        };
    }

    private static BadInputException damaged() {
        return new BadInputException(
                "its size is not what its header says, so it is cut short or damaged; save it again");
    }
}
