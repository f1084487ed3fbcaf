package org.linklab.algebraic;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ChaseDecoder}. */
@Component
public final class ChaseFactory implements DecoderFactory {
    private static final Parameter<Integer> BITS = Parameter.integer(
                    "bits", "How many of the least reliable bits are flipped; Chase took half the distance", 0, 20)
            .withDefault(4);

    @Override
    public String name() {
        return "chase";
    }

    @Override
    public String summary() {
        return "Chase-2: algebraic decoding of every way to flip the least reliable bits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BITS);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return Corrector.refusal(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new ChaseDecoder(code, arguments.get(BITS));
    }

    /** Beyond length 255, no decoder here does much better. */
    @Override
    public void review(Arguments arguments, Surroundings chain) {
        Code code = chain.code();
        int radius = code.view(CyclicCode.class)
                .map(CyclicCode::roots)
                .map(CyclicCode.Roots::radius)
                .orElse(0);
        if (!arguments.isWritten(BITS)
                && radius > arguments.get(BITS)
                && code.length() >= 48
                && code.length() <= 256
                && !chain.axes().contains(Axis.CROSSOVER)) {
            arguments.warn("the default of " + arguments.get(BITS) + " bits is far from ML on a code that corrects "
                    + radius
                    + " errors; use the decoder osd:order=" + (code.messageBits() <= 128 ? 3 : 2) + " (chase:bits="
                    + arguments.get(BITS) + " keeps this one)");
        }
    }
}
