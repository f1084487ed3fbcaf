package org.linklab.convolutional;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/**
 * The taps of a feedforward encoder of rate 1/n. Each generator has m + 1 bits, and the highest taps the current input:
 * octal 133 is 1 + D^2 + D^3 + D^5 + D^6. A state is the last m inputs, the newest in its highest bit.
 */
record Generators(List<Integer> taps) {
    private static final int MAX_MEMORY = 16;
    private static final int MAX_COUNT = 8;

    /** Reads octal generators such as 133+171, and refuses those that make no sound code. */
    static Generators parse(String text) {
        if (!text.matches("[0-7]{1,9}([+/][0-7]{1,9}){1," + (MAX_COUNT - 1) + "}")) {
            throw new BadInputException("generators=" + Names.brief(text) + " is not 2 to " + MAX_COUNT
                    + " octal numbers; write them as in 133+171, with the digits 0 to 7");
        }
        Generators generators = new Generators(Arrays.stream(text.split("[+/]", -1))
                .map(octal -> Integer.parseInt(octal, 8))
                .toList());
        if (generators.taps.contains(0)) {
            throw new BadInputException(
                    "a generator of 0 sends only zeros; leave it out, or take a pair such as 133+171");
        }
        if (generators.memory() > MAX_MEMORY) {
            throw new BadInputException("these generators have memory " + generators.memory() + ", and the most is "
                    + MAX_MEMORY + "; take octal numbers up to 377777, such as 75063+56711 of memory 14");
        }
        int common = generators.taps.stream().reduce(0, Generators::gcd);
        int factor = common >> Integer.numberOfTrailingZeros(common);
        if (factor != 1) {
            Generators reduced = new Generators(generators.taps.stream()
                    .map(taps -> divide(taps, factor)[0])
                    .toList());
            throw new BadInputException("generators=" + text + " is catastrophic: all have the factor "
                    + Integer.toOctalString(factor) + " (octal), so a few channel errors can spoil any number of bits;"
                    + " without it they are " + reduced);
        }
        return generators;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, divide(a, b)[1]);
    }

    /** Returns the quotient and the remainder of two binary polynomials. */
    private static int[] divide(int dividend, int divisor) {
        int quotient = 0;
        int rest = dividend;
        for (int shift = Integer.numberOfLeadingZeros(divisor) - Integer.numberOfLeadingZeros(rest);
                shift >= 0;
                shift--) {
            if ((rest ^ (divisor << shift)) < rest) {
                rest ^= divisor << shift;
                quotient |= 1 << shift;
            }
        }
        return new int[] {quotient, rest};
    }

    int count() {
        return taps.size();
    }

    int memory() {
        return 31 - Integer.numberOfLeadingZeros(Collections.max(taps));
    }

    /** Returns the same taps without the oldest cells of the register, if no generator reads those. */
    Generators trimmed() {
        int unused = Integer.numberOfTrailingZeros(taps.stream().reduce(0, (a, b) -> a | b));
        return new Generators(taps.stream().map(each -> each >> unused).toList());
    }

    int next(int state, int input) {
        return (input << memory() | state) >> 1;
    }

    int outputs(int state, int input) {
        int register = input << memory() | state;
        int outputs = 0;
        for (int j = 0; j < count(); j++) {
            outputs |= (Integer.bitCount(register & taps.get(j)) & 1) << j;
        }
        return outputs;
    }

    /** Returns whether an endless input can send only zeros, if step t sends the outputs in {@code masks[t % period]}. */
    boolean catastrophicWith(int[] masks) {
        BitSet silent = new BitSet();
        silent.set(1, 1 << memory());
        for (int before = -1; before != silent.cardinality(); ) {
            before = silent.cardinality();
            for (int mask : masks) {
                BitSet next = new BitSet();
                silent.stream()
                        .forEach(state -> IntStream.of(0, 1)
                                .filter(input -> (outputs(state, input) & mask) == 0)
                                .forEach(input -> next.set(next(state, input))));
                next.clear(0);
                silent = next;
            }
        }
        return !silent.isEmpty();
    }

    @Override
    public String toString() {
        return taps.stream().map(Integer::toOctalString).collect(Collectors.joining("+"));
    }
}
