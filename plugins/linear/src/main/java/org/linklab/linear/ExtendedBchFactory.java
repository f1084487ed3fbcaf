package org.linklab.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * Narrow-sense primitive BCH codes with an overall parity bit. The generator polynomial has the roots alpha^1 to
 * alpha^(2t) and their conjugates, for the largest t that leaves k message bits. The distance is at least 2t + 2.
 */
@Component
public final class ExtendedBchFactory implements CodeFactory {
    /** A primitive polynomial of each degree from 2. */
    private static final int[] PRIMITIVE = {0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409};

    private static final Parameter<Integer> N = Parameter.integer("n", "The length, a power of two", 4, 1024);
    private static final Parameter<Integer> K =
            Parameter.integer("k", "The dimension, one that BCH codes have", 1, 1024);
    private static final Parameter<String> POSITIONS = Parameter.choice(
                    "positions",
                    "Numbered by field element, which suits scl and spectrum, or cyclic with the parity bit last",
                    "field",
                    "cyclic")
            .withDefault("field");

    @Override
    public String name() {
        return "ebch";
    }

    @Override
    public String summary() {
        return "Extended BCH code, such as (128,64) of distance 22";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N, K, POSITIONS);
    }

    @Override
    public Code create(Arguments arguments) {
        int n = arguments.get(N);
        int k = arguments.get(K);
        if (Integer.bitCount(n) != 1) {
            throw new BadInputException(
                    "n=" + n + " is not a power of two; the next is " + 2 * Integer.highestOneBit(n));
        }
        int primitive = PRIMITIVE[Integer.numberOfTrailingZeros(n) - 2];
        int[] powers = IntStream.iterate(1, a -> 2 * a < n ? 2 * a : (2 * a) ^ primitive)
                .limit(n - 1)
                .toArray();
        BitSet roots = roots(n, k);
        BitSet polynomial = polynomial(roots, powers);
        boolean cyclic = arguments.get(POSITIONS).equals("cyclic");
        List<BitSet> rows = new ArrayList<>();
        for (int shift = 0; shift < k; shift++) {
            BitSet row = new BitSet();
            for (int degree : polynomial.stream().toArray()) {
                row.set(cyclic ? degree + shift : powers[degree + shift]);
            }
            row.set(cyclic ? n - 1 : 0, polynomial.cardinality() % 2 == 1);
            rows.add(row);
        }
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("designed distance", Integer.toString(roots.nextClearBit(1) + 1));
        properties.put("primitive polynomial", "0x" + Integer.toHexString(primitive));
        properties.put(
                "generator polynomial (octal)",
                polynomial.stream()
                        .boxed()
                        .reduce(BigInteger.ZERO, BigInteger::setBit, BigInteger::or)
                        .toString(8));
        return new MatrixCode(BitMatrix.of(n, rows).reduced(), properties);
    }

    /** Returns the exponents of the roots. */
    private static BitSet roots(int n, int k) {
        BitSet roots = new BitSet();
        List<String> dimensions = new ArrayList<>();
        while (n - 1 - roots.cardinality() != k) {
            dimensions.add(0, Integer.toString(n - 1 - roots.cardinality()));
            if (roots.cardinality() == n - 2) {
                throw new BadInputException("no BCH code of length " + n + " has k=" + k + "; the dimensions are "
                        + String.join(", ", dimensions));
            }
            for (int root = roots.nextClearBit(1); !roots.get(root); root = 2 * root % (n - 1)) {
                roots.set(root);
            }
        }
        return roots;
    }

    /** Multiplies out the factors x + alpha^root. The coefficients end up binary. */
    private static BitSet polynomial(BitSet roots, int[] powers) {
        int[] logs = new int[powers.length + 1];
        IntStream.range(0, powers.length).forEach(exponent -> logs[powers[exponent]] = exponent);
        int[] coefficients = new int[roots.cardinality() + 1];
        coefficients[0] = 1;
        roots.stream().forEach(root -> {
            for (int i = coefficients.length - 1; i >= 0; i--) {
                int scaled = coefficients[i] == 0 ? 0 : powers[(logs[coefficients[i]] + root) % powers.length];
                coefficients[i] = scaled ^ (i > 0 ? coefficients[i - 1] : 0);
            }
        });
        BitSet ones = new BitSet();
        IntStream.range(0, coefficients.length)
                .filter(i -> coefficients[i] == 1)
                .forEach(ones::set);
        return ones;
    }
}
