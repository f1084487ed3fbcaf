package org.linklab.linear;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.LinearCode;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link OsdDecoder}. */
@Component
public final class OsdFactory implements DecoderFactory {
    private static final double MAX_PATTERNS = 1e8;
    private static final Parameter<Integer> ORDER = Parameter.integer(
                    "order", "The most basis bits flipped at once; a quarter of the distance is near ML", 0, 64)
            .withDefault(2);

    @Override
    public String name() {
        return "osd";
    }

    @Override
    public String summary() {
        return "Ordered statistics decoding of any binary linear code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER);
    }

    @Override
    public Optional<String> refusal(Code code) {
        if (code.view(LinearCode.class).isEmpty()) {
            return Optional.of("it needs a binary linear code");
        }
        return code.length() > MatrixFile.MAX_SIZE
                ? Optional.of("it is limited to length " + MatrixFile.MAX_SIZE)
                : Optional.empty();
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        int k = code.messageBits();
        int order = Math.min(k, arguments.get(ORDER));
        for (int weight = 1; weight <= order; weight++) {
            if (patterns(k, weight) > MAX_PATTERNS) {
                throw new BadInputException("order " + order + " at K = " + k + " is over the limit of 1e8 patterns a"
                        + " frame; take order=" + (weight - 1) + " or less");
            }
        }
        return new OsdDecoder(code.view(LinearCode.class).orElseThrow().generator(), order);
    }

    /** Returns the ways to flip up to {@code order} of k bits. */
    static double patterns(int k, int order) {
        double patterns = 1;
        double ofWeight = 1;
        for (int weight = 1; weight <= order; weight++) {
            ofWeight *= (k - weight + 1.0) / weight;
            patterns += ofWeight;
        }
        return patterns;
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        // On erasures, the basis has no errors, and any order is ML.
        if (!chain.axes().contains(Axis.ERASURE)) {
            int order = arguments.get(ORDER);
            OsdAdvice.onSparseChecks(chain.code(), order)
                    .or(() -> arguments.isWritten(ORDER)
                            ? Optional.empty()
                            : OsdAdvice.onDefaultOrder(chain.code(), order))
                    .ifPresent(arguments::warn);
        }
    }
}
