package org.linklab.convolutional;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;
import org.osgi.service.component.annotations.Component;

/** The tail-biting code of LTE's control channels (3GPP TS 36.212, 5.1.3.1), without a CRC. */
@Component
public final class LteTbccFactory implements CodeFactory {
    private static final Generators GENERATORS = GeneratorText.read("133+171+165", Optional.empty(), warning -> {});
    private static final Parameter<Integer> E = Parameter.integer(
                    "e",
                    "Bits sent after rate matching (default: the 3k bits of the mother code, step by step)",
                    1,
                    1 << 16)
            .optional();

    @Override
    public String name() {
        return "lte-tbcc";
    }

    @Override
    public String summary() {
        return "LTE tail-biting convolutional code of memory 6, with its rate matching";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ConvFactory.K, E);
    }

    @Override
    public Code create(Arguments arguments) {
        int k = arguments.get(ConvFactory.K);
        if (arguments.find(E).isEmpty()) {
            return code(k, steps -> IntStream.range(0, 3 * steps).toArray());
        }
        int sent = arguments.get(E);
        IntFunction<ConvolutionalCode> matched = e -> code(k, steps -> CircularBuffer.convolutional(steps, e));
        int enough = IntStream.iterate(Math.max(k, sent), e -> e + 1)
                .filter(e -> e >= 2 * k || matched.apply(e).oneToOne())
                .findFirst()
                .orElseThrow();
        if (enough > sent) {
            throw new BadInputException("e=" + sent + " bits cannot carry k=" + k + " message bits; e=" + enough
                    + " is the least that can");
        }
        return matched.apply(sent);
    }

    private static ConvolutionalCode code(int k, IntFunction<int[]> selection) {
        return new ConvolutionalCode(k, GENERATORS, Trellis.Termination.TAIL_BITING, Crc.NONE, selection);
    }
}
