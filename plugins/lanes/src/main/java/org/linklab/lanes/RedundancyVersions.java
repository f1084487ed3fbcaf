package org.linklab.lanes;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linklab.api.Code;
import org.linklab.api.coding.IncrementalRedundancy;

/**
 * Incremental redundancy as in LTE and NR: every round has the same length, and the versions follow in the order 0, 2,
 * 3, 1, from the code's own.
 *
 * @param first the version of the first round
 * @param length the bits in a round
 * @param codes makes the code that sends some versions one after another
 */
public record RedundancyVersions(int first, int length, Function<List<Integer>, Code> codes)
        implements IncrementalRedundancy {
    private static final List<Integer> ORDER = List.of(0, 2, 3, 1);

    @Override
    public List<Integer> roundLengths() {
        return Collections.nCopies(ORDER.size(), length);
    }

    @Override
    public Code lengthened(int rounds) {
        return codes.apply(IntStream.range(0, rounds)
                .mapToObj(round -> ORDER.get((ORDER.indexOf(first) + round) % ORDER.size()))
                .toList());
    }
}
