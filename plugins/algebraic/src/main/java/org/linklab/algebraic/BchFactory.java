package org.linklab.algebraic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/**
 * Narrow-sense primitive BCH codes. A length other than 2^m - 1 gives the code of the next such length with the same
 * number of parity bits, shortened by its first message bits.
 */
@Component
public final class BchFactory implements CodeFactory {
    private static final int MAX_LENGTH = (1 << GaloisField.MAX_DEGREE) - 1;
    private static final int MAX_EXTENDED = 1024;
    private static final Parameter<Integer> N =
            Parameter.integer("n", "The length; if it is not 2^m - 1, the code is shortened", 3, MAX_LENGTH);
    private static final Parameter<Integer> K = Parameter.integer(
            "k", "Message bits; n - k must be a number of parity bits that BCH codes have", 1, MAX_LENGTH);

    @Override
    public String name() {
        return "bch";
    }

    @Override
    public String summary() {
        return "Binary BCH code, shortened if need be, such as (127,64), which corrects 10 errors";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N, K);
    }

    @Override
    public Code create(Arguments arguments) {
        int n = arguments.get(N);
        int k = arguments.get(K);
        GaloisField field = new GaloisField(Integer.SIZE - Integer.numberOfLeadingZeros(n));
        BitSet roots = roots(field.order, n - k);
        if (roots.cardinality() != n - k) {
            int fewer = IntStream.iterate(n - k, parity -> parity > 0, parity -> parity - 1)
                    .filter(parity -> roots(field.order, parity).cardinality() == parity)
                    .findFirst()
                    .orElse(0);
            throw new BadInputException("no BCH code of length " + n + " has k=" + k + "; take "
                    + IntStream.of(roots.cardinality(), fewer)
                            .filter(parity -> parity > 0 && parity < n)
                            .mapToObj(parity -> "k=" + (n - parity))
                            .collect(Collectors.joining(" or "))
                    + (Integer.bitCount(n) == 1 ? ", or see ebch for the extended codes" : ""));
        }
        CyclicCode.Roots design = new CyclicCode.Roots(field, (roots.nextClearBit(1) - 1) / 2);
        if (Integer.bitCount(n) == 1
                && n <= MAX_EXTENDED
                && roots(n - 1, n - 1 - k).cardinality() == n - 1 - k) {
            arguments.warn(
                    "n=" + n + " was taken as the code of length " + field.order + ", shortened, of designed distance "
                            + (2 * design.radius() + 1) + "; for the extended code, of distance "
                            + (roots(n - 1, n - 1 - k).nextClearBit(1) + 1) + ", use the code ebch:n=" + n + ",k=" + k);
        }
        return new CyclicCode(k, polynomial(field, roots), false, design, "chase");
    }

    /** Returns the exponents of the fewest roots, with their conjugates, that are at least so many, and at least one. */
    private static BitSet roots(int order, int count) {
        BitSet roots = new BitSet();
        while (roots.isEmpty() || roots.cardinality() < count) {
            for (int root = roots.nextClearBit(1); !roots.get(root); root = 2 * root % order) {
                roots.set(root);
            }
        }
        return roots;
    }

    private static BigInteger polynomial(GaloisField field, BitSet roots) {
        int[] product = new int[roots.cardinality() + 1];
        product[0] = 1;
        roots.stream().map(field::power).forEach(root -> {
            for (int i = product.length - 1; i > 0; i--) {
                product[i] ^= field.times(product[i - 1], root);
            }
        });
        // The roots come with all their conjugates, so the coefficients are 0 or 1. The highest power is first.
        return new BigInteger(Arrays.stream(product).mapToObj(Integer::toString).collect(Collectors.joining()), 2);
    }
}
