package org.linklab.polarcodes;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.polar.ListOptions;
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

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        int m = arguments.get(M);
        int r = arguments.get(R);
        if (chain.decoder().factory().name().equals(Code.USUAL_DECODER)
                && !chain.decoder().arguments().isWritten(ListOptions.LIST)
                && m >= 8
                && r >= 2
                && r <= m - 4) {
            arguments.warn("the default list is far from ML on a Reed-Muller code of this length; use the decoder"
                    + " scl:list=128 (scl:list=8 keeps this one)");
        }
    }
}
