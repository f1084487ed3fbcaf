package org.linklab.polarcodes;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.polar.RateMatching;
import org.osgi.service.component.annotations.Component;

/** RM(r, m): the rows of the transform of length 2^m whose weight is at least 2^(m - r). */
@Component
public final class ReedMullerFactory implements CodeFactory {
    private static final Parameter<Integer> M = Parameter.integer("m", "the length is 2^m", 1, 15);
    private static final Parameter<Integer> R = Parameter.integer("r", "the order, at most m", 0, 15);

    @Override
    public String name() {
        return "rm";
    }

    @Override
    public String summary() {
        return "Reed-Muller code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(M, R);
    }

    @Override
    public Code create(Arguments arguments) {
        int m = arguments.get(M);
        int r = arguments.get(R);
        if (r > m) {
            throw new BadInputException("r=" + r + " is above m=" + m + "; the order is at most m");
        }
        int[] rows = IntStream.range(0, 1 << m)
                .filter(i -> Integer.bitCount(i) >= m - r)
                .toArray();
        return StaticPolarCode.of(rows, Crc.NONE, RateMatching.none(1 << m), false, () -> rows);
    }
}
