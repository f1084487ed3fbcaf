package org.linklab.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;

/**
 * Reads a polar subcode. Its header is "n k d layers s p" followed by a kernel's name for each layer, or the older
 * "m k d n s p", in which s and p may be missing. Then come the s shortened and p punctured positions, and N - k
 * constraints: a count, and that many inputs, of which the last is the sum of the others.
 */
final class PolarSubcodeFile {
    private static final List<String> ARIKAN = List.of("a", "arikan", "f2");
    private static final int MAX_LENGTH = PolarTransform.MAX_LENGTH;
    private static final int MAX_LAYERS = Integer.numberOfTrailingZeros(MAX_LENGTH);

    private final Tokens tokens;
    private final int messageBits;
    private final int distance;
    private final int length;
    private final int shortenedCount;
    private final int puncturedCount;

    private PolarSubcodeFile(TextFile file) {
        tokens = new Tokens(file);
        boolean named = namesKernels(file);
        int first = tokens.number(named ? "the length" : "the number of layers", 1, named ? MAX_LENGTH : MAX_LAYERS);
        messageBits = tokens.number("the dimension", 1, MAX_LENGTH);
        distance = tokens.number("the minimum distance", 0, MAX_LENGTH);
        int fourth = tokens.number(named ? "the number of layers" : "the length", 1, named ? MAX_LAYERS : MAX_LENGTH);
        int sent = named ? first : fourth;
        length = 1 << (named ? fourth : first);
        // A constraint never starts with 0, so a short header is not mistaken for a long one.
        boolean shortHeader = !named && sent == length && !tokens.peek().equals("0");
        shortenedCount = shortHeader ? 0 : tokens.number("the number of shortened positions", 0, MAX_LENGTH);
        puncturedCount = shortHeader ? 0 : tokens.number("the number of punctured positions", 0, MAX_LENGTH);
        for (int layer = 0; named && layer < fourth; layer++) {
            String kernel = tokens.word("a kernel's name");
            if (!ARIKAN.contains(Names.normalise(kernel))) {
                throw tokens.fault("this (" + sent + "," + messageBits + ") code uses the kernel " + Names.brief(kernel)
                        + ", which the file does not define; only Arikan's 2 x 2 kernel is supported, so give the"
                        + " code's generator matrix instead");
            }
        }
        if (sent + shortenedCount + puncturedCount != length || messageBits > sent) {
            throw tokens.fault("the header does not add up: " + sent + " sent, " + shortenedCount + " shortened and "
                    + puncturedCount + " punctured bits must make " + length + ", and hold " + messageBits
                    + " message bits");
        }
    }

    private static boolean namesKernels(TextFile file) {
        Tokens head = new Tokens(file);
        for (int i = 0; i < 6 && head.hasNext(); i++) {
            head.word("the header");
        }
        return head.hasNext() && !Character.isDigit(head.peek().charAt(0));
    }

    static Code read(TextFile file) {
        return new PolarSubcodeFile(file).code(file.name());
    }

    private Code code(String name) {
        BitSet removed = new BitSet();
        int[] shortened = positions("a shortened position", shortenedCount, removed);
        positions("a punctured position", puncturedCount, removed);
        Map<Integer, int[]> constraints = constraints();
        tokens.requireEnd("the " + (length - messageBits) + " constraints");
        Precoder precoder = precoder(constraints);
        int[] sent = IntStream.range(0, length).filter(i -> !removed.get(i)).toArray();
        if (!removed.isEmpty()) {
            checkRemoved(name, precoder, shortened, sent);
        }
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("transform length", Integer.toString(length));
        properties.put("distance stated in the file", distance == 0 ? "none" : Integer.toString(distance));
        properties.put(
                "dynamic frozen bits",
                Long.toString(constraints.values().stream()
                        .filter(parents -> parents.length > 0)
                        .count()));
        return build(precoder, RateMatching.of(length, sent, shortened), properties);
    }

    private PolarCode build(Precoder precoder, RateMatching matching, Map<String, String> properties) {
        return new PolarCode(new PolarStructure(messageBits, OuterCheck.of(Crc.NONE), precoder, matching), properties);
    }

    private int[] positions(String what, int count, BitSet removed) {
        int[] positions = new int[count];
        for (int i = 0; i < count; i++) {
            positions[i] = tokens.number(what, 0, length - 1);
            if (removed.get(positions[i])) {
                throw tokens.fault("position " + positions[i] + " is removed twice; list it once");
            }
            removed.set(positions[i]);
        }
        return positions;
    }

    private Map<Integer, int[]> constraints() {
        Map<Integer, int[]> constraints = new HashMap<>();
        while (constraints.size() < length - messageBits) {
            int[] inputs = new int[tokens.number("the size of a constraint", 1, length)];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = tokens.number("an input of a constraint", 0, length - 1);
                if (i > 0 && inputs[i] <= inputs[i - 1]) {
                    throw tokens.fault("the inputs of a constraint must increase, with the frozen one last");
                }
            }
            int frozen = inputs[inputs.length - 1];
            if (constraints.put(frozen, Arrays.copyOf(inputs, inputs.length - 1)) != null) {
                throw tokens.fault("input " + frozen + " is frozen twice; keep one of its constraints");
            }
        }
        return constraints;
    }

    private Precoder precoder(Map<Integer, int[]> constraints) {
        Precoder placing = Precoder.placing(IntStream.range(0, length)
                .filter(input -> !constraints.containsKey(input))
                .toArray());
        int[][] parents = IntStream.range(0, length)
                .mapToObj(input -> constraints.getOrDefault(input, new int[0]))
                .toArray(int[][]::new);
        return (data, u) -> {
            placing.apply(data, u);
            for (int input = 0; input < parents.length; input++) {
                for (int parent : parents[input]) {
                    u[input] ^= u[parent];
                }
            }
        };
    }

    private void checkRemoved(String name, Precoder precoder, int[] shortened, int[] sent) {
        if (length > MatrixFile.MAX_SIZE) {
            throw new BadInputException(
                    name + ": a shortened or punctured subcode is limited to length " + MatrixFile.MAX_SIZE);
        }
        BitMatrix whole = build(precoder, RateMatching.none(length), Map.of()).generator();
        for (int position : shortened) {
            if (IntStream.range(0, messageBits).anyMatch(row -> whole.get(row, position))) {
                throw new BadInputException(name + ": position " + position + " is shortened, but the constraints do"
                        + " not keep it at zero; if the file assumes bit reversal, convert it to natural order");
            }
        }
        BitMatrix kept = build(precoder, RateMatching.of(length, sent, shortened), Map.of())
                .generator();
        if (kept.reduced().rows() < messageBits) {
            throw new BadInputException(name + ": after puncturing, different messages have the same codeword");
        }
    }
}
