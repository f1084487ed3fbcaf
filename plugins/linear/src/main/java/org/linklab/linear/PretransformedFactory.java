package org.linklab.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.ValueList;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;
import org.osgi.service.component.annotations.Component;

/** Any pre-transformed polar code: the message and its CRC, times a matrix T, are the input u of the polar transform. */
@Component
public final class PretransformedFactory implements CodeFactory {
    private static final Parameter<String> MATRIX = Parameter.text(
            "matrix",
            "A file with T, in any format of linear: a row for each message and CRC bit, and a column for each input");
    private static final Parameter<String> CRC = PolarParameters.crc("none");
    private static final Parameter<String> SENT = Parameter.text(
                    "sent",
                    "The outputs that are sent, in their order and from 0, as a list or a file; they may repeat (default: all)")
            .optional();

    @Override
    public String name() {
        return "pretransformed";
    }

    @Override
    public String summary() {
        return "A polar code with any pre-transform, CRC and rate matching";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MATRIX, CRC, SENT);
    }

    @Override
    public Code create(Arguments arguments) {
        BitMatrix matrix = MatrixFile.read(arguments, arguments.get(MATRIX), false, Optional.empty())
                .dense();
        Crc crc = Crc.parse(arguments.get(CRC), arguments::warn);
        int length = matrix.columns();
        if (length < 2
                || Integer.bitCount(length) != 1
                || matrix.rows() <= crc.bits()
                || matrix.reduced().rows() < matrix.rows()) {
            throw new BadInputException("the matrix is " + matrix.rows() + " by " + length + ", of rank "
                    + matrix.reduced().rows() + "; it needs an independent row for each message bit and each of the "
                    + crc.bits() + " CRC bits, and a power of two of columns");
        }
        int[] sent = arguments
                .find(SENT)
                .map(text -> positions(arguments, text, length))
                .orElseGet(() -> IntStream.range(0, length).toArray());
        Set<Integer> kept = Arrays.stream(sent).boxed().collect(Collectors.toSet());
        BitSet used = outputsInUse(matrix);
        int[] shortened = IntStream.range(0, length)
                .filter(i -> !used.get(i) && !kept.contains(i))
                .toArray();
        PolarCode code = new PolarCode(
                new PolarStructure(
                        matrix.rows() - crc.bits(),
                        OuterCheck.of(crc),
                        matrix::multiply,
                        RateMatching.of(length, sent, shortened)),
                new TreeMap<>(Map.of(
                        "transform length",
                        "" + length,
                        Crc.DEGREE,
                        "" + crc.bits(),
                        "shortened",
                        "" + shortened.length,
                        "punctured",
                        "" + (length - kept.size() - shortened.length))));
        if (kept.size() + shortened.length < length
                && code.generator().reduced().rows() < code.messageBits()) {
            throw new BadInputException(
                    "two messages give the same sent bits; send other outputs, or move the data off the inputs that puncturing erases");
        }
        return code;
    }

    /** Returns the outputs that some data bit reaches. The others are always 0, so one that is not sent is shortened. */
    private static BitSet outputsInUse(BitMatrix matrix) {
        BitSet used = new BitSet();
        for (int first = 0; first < matrix.rows(); first += Long.SIZE) {
            long[] data = new long[matrix.rows()];
            for (int row = first; row < Math.min(data.length, first + Long.SIZE); row++) {
                data[row] = 1L << (row - first);
            }
            long[] words = new long[matrix.columns()];
            matrix.multiply(data, words);
            PolarTransform.apply(words, words.length);
            IntStream.range(0, words.length).filter(i -> words[i] != 0).forEach(used::set);
        }
        return used;
    }

    private static int[] positions(Arguments arguments, String text, int length) {
        ValueList values =
                IndexList.isList(text) ? ValueList.parse(SENT.name(), text) : ValueList.read(arguments.read(text));
        try {
            return IntStream.range(0, values.size())
                    .map(i -> (int) Numbers.whole(values.text(i), 0, length - 1))
                    .toArray();
        } catch (BadInputException e) {
            throw e.at(values.name());
        }
    }
}
