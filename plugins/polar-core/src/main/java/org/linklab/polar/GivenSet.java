package org.linklab.polar;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.ValueList;

/** An information set or a frozen set as the user gave it: indices, or a mask with input 0 first. */
final class GivenSet {
    private static final Pattern HEX = Pattern.compile("(?i)0x[0-9a-f_]*[0-9a-f]");
    private static final Pattern ONE = Pattern.compile("(?i)true|1(\\.0*)?(e[+-]?0+)?");
    private static final Pattern ZERO = Pattern.compile("(?i)false|0(\\.0*)?(e[+-]?0+)?");

    private final Arguments arguments;
    private final boolean frozen;
    private final String key;
    private final String otherKey;
    private final RateMatching matching;
    private final int length;

    GivenSet(Arguments arguments, boolean frozen, RateMatching matching) {
        this.arguments = arguments;
        this.frozen = frozen;
        this.key = frozen ? "frozen" : "info";
        this.otherKey = frozen ? "info" : "frozen";
        this.matching = matching;
        this.length = matching.length();
    }

    /** Returns the information set, by increasing index. */
    int[] information(String text, int messageBits, int checkBits) {
        int data = messageBits + checkBits;
        int wanted = frozen ? length - data : data;
        BitSet set = HEX.matcher(text).matches()
                ? hexMask(text)
                : read(
                        IndexList.isList(text) ? ValueList.parse(key, text) : ValueList.read(arguments.read(text)),
                        wanted);
        int listed = set.cardinality();
        if (frozen) {
            set.flip(0, length);
            if (listed < wanted) {
                IntStream.range(0, length).filter(matching::barred).forEach(set::clear);
            }
        }
        if (set.cardinality() != data) {
            throw new BadInputException(key + " lists " + listed + " indices, but k=" + messageBits + " and "
                    + checkBits + " CRC bits need " + wanted
                    + (listed == length - wanted ? "; if it is the other set, give it as " + otherKey + "=" : ""));
        }
        if (meanOnes(set::get) < meanOnes(input -> !set.get(input))) {
            arguments.warn(key + "= was read as the " + (frozen ? "frozen" : "information") + " set, which puts the"
                    + " message on the less reliable inputs; if it is the " + (frozen ? "information" : "frozen")
                    + " set, give it as " + otherKey + "=, and if it is a mask, write input 0 first");
        }
        return set.stream().toArray();
    }

    /** The more ones an index has, the more reliable its input tends to be. NaN if there is no such input. */
    private double meanOnes(IntPredicate inputs) {
        return IntStream.range(0, length)
                .filter(input -> inputs.test(input) && !matching.barred(input))
                .map(Integer::bitCount)
                .average()
                .orElse(Double.NaN);
    }

    private BitSet read(ValueList values, int wanted) {
        String bits = IntStream.range(0, values.size())
                .mapToObj(values::text)
                .map(text ->
                        ONE.matcher(text).matches() ? "1" : ZERO.matcher(text).matches() ? "0" : text)
                .collect(Collectors.joining());
        boolean oneIndex = values.size() == 1 && wanted == 1 && isIndex(values.text(0));
        if (values.size() == 1 && !oneIndex && HEX.matcher(bits).matches()) {
            return hexMask(bits);
        }
        // The indices 0, 1, 10 and 11 are made of bits too, so a list of the right size stays a list.
        boolean list =
                oneIndex || (values.size() == wanted && wanted > 1 && bits.length() <= 3 * wanted && distinct(values));
        if (!list && bits.matches("[01]+")) {
            if (bits.length() == length) {
                return mask(i -> bits.charAt(i) == '1');
            }
            if (bits.length() == values.size() && values.size() > 2) {
                throw new BadInputException(values.name() + " is a mask of " + values.size() + " bits, but the"
                        + " transform has " + length + " inputs; give a bit for each");
            }
        }
        BitSet set = new BitSet();
        Arrays.stream(values.indices(length)).forEach(set::set);
        if (values.countsFromOne(length)) {
            arguments.warn(values.name() + " holds " + length + " and no 0, so it was read as counted from 1; subtract"
                    + " 1 from each index to confirm it");
        } else if (frozen && !set.get(0) && set.get(1)) {
            arguments.warn(values.name() + " was read as counted from 0, which leaves the least reliable input, 0,"
                    + " unfrozen; if it counts from 1, subtract 1 from each index");
        }
        return set;
    }

    private static boolean distinct(ValueList values) {
        return IntStream.range(0, values.size())
                        .mapToObj(values::text)
                        .distinct()
                        .count()
                == values.size();
    }

    private boolean isIndex(String text) {
        try {
            return Numbers.whole(text, 0, length - 1) >= 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    private BitSet hexMask(String text) {
        String digits = text.substring(2).replace("_", "");
        if (digits.length() > length || new BigInteger(digits, 16).bitLength() > length) {
            throw new BadInputException(key + ": the mask " + Names.brief(text) + " has more bits than the " + length
                    + " inputs; give a bit for each");
        }
        BigInteger bits = new BigInteger(digits, 16);
        return mask(i -> bits.testBit(length - 1 - i));
    }

    private BitSet mask(IntPredicate marked) {
        BitSet set = new BitSet();
        IntStream.range(0, length).filter(marked).forEach(set::set);
        return set;
    }
}
