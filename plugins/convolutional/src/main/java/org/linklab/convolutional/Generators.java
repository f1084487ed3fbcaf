package org.linklab.convolutional;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/**
 * The taps of an encoder of rate 1/n. Each generator has m + 1 bits, and the highest taps the bit that enters the
 * register: octal 133 is 1 + D^2 + D^3 + D^5 + D^6. A state is the last m such bits, the newest in its highest bit. With
 * a feedback f(D), output j is the input times g_j(D) / f(D).
 *
 * @param feedback 0 for a feedforward encoder
 */
record Generators(List<Integer> taps, int feedback) {
    private static final int MAX_MEMORY = 16;

    /** Returns generators that make a sound code, and refuses others. */
    static Generators of(List<Integer> taps, int feedback) {
        Generators generators = new Generators(taps, feedback);
        if (taps.contains(0)) {
            throw new BadInputException(
                    "a generator of 0 sends only zeros; leave it out, or take a pair such as 133+171");
        }
        if (generators.memory() > MAX_MEMORY) {
            throw new BadInputException("these generators have memory " + generators.memory() + ", and the most is "
                    + MAX_MEMORY + "; take octal numbers up to 377777, such as 75063+56711 of memory 14");
        }
        if (feedback != 0 && feedback >> generators.memory() == 0) {
            throw new BadInputException("the highest bit of the feedback stands for the input, so it needs all the "
                    + (generators.memory() + 1)
                    + " bits of the longest generator; with zeros on its right it is feedback="
                    + Integer.toOctalString(feedback << (generators.memory() - degree(feedback))));
        }
        int common = taps.stream().reduce(0, Generators::gcd);
        int factor = common >> Integer.numberOfTrailingZeros(common);
        if (factor != 1) {
            boolean cancels = feedback != 0 && divide(feedback, factor)[1] == 0;
            Generators reduced = new Generators(
                    taps.stream().map(each -> divide(each, factor)[0]).toList(), 0);
            throw new BadInputException("generators=" + generators
                    + (cancels ? " has needless memory" : " is catastrophic") + ": all have the factor "
                    + Integer.toOctalString(factor) + " (octal), "
                    + (cancels ? "and so has the feedback" : "so a few channel errors can spoil any number of bits")
                    + "; without it they are " + reduced
                    + (cancels ? ",feedback=" + Integer.toOctalString(divide(feedback, factor)[0]) : ""));
        }
        return generators;
    }

    private static int degree(int polynomial) {
        return 31 - Integer.numberOfLeadingZeros(polynomial);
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

    /** Adds the tapped cells, for 64 frames at once. Bit 0 of the taps reads the cell {@code oldest}. */
    static long sum(int taps, long[] cells, int oldest) {
        long sum = 0;
        for (int rest = taps; rest != 0; rest &= rest - 1) {
            sum ^= cells[oldest + Integer.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    int count() {
        return taps.size();
    }

    int memory() {
        return degree(Math.max(feedback, Collections.max(taps)));
    }

    /** Returns the cells of the register that are added to the input. */
    int fedBack() {
        return feedback & ~Integer.highestOneBit(feedback);
    }

    /** Returns the same taps without the oldest cells of the register, if nothing reads those. */
    Generators trimmed() {
        int unused = Integer.numberOfTrailingZeros(taps.stream().reduce(feedback, (a, b) -> a | b));
        return new Generators(taps.stream().map(each -> each >> unused).toList(), feedback >> unused);
    }

    private int register(int state, int input) {
        return (input ^ (Integer.bitCount(state & fedBack()) & 1)) << memory() | state;
    }

    int next(int state, int input) {
        return register(state, input) >> 1;
    }

    int outputs(int state, int input) {
        int register = register(state, input);
        int outputs = 0;
        for (int j = 0; j < count(); j++) {
            outputs |= (Integer.bitCount(register & taps.get(j)) & 1) << j;
        }
        return outputs;
    }

    /** Returns whether an endless input can send only zeros, if step t sends the outputs in {@code masks[t % period]}. */
    boolean catastrophicWith(int[] masks) {
        int systematic = taps.indexOf(feedback);
        if (systematic >= 0 && Arrays.stream(masks).allMatch(mask -> (mask >> systematic & 1) != 0)) {
            return false;
        }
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
