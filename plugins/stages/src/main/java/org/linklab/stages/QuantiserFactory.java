package org.linklab.stages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.api.Surroundings;
import org.osgi.service.component.annotations.Component;

/**
 * Rounds LLRs to the 2^bits - 1 evenly spaced levels from -clip to clip, as a fixed-point receiver would. With one bit
 * it keeps the sign alone. An LLR of 0 stays 0, so neither bit value is favoured.
 */
@Component
public final class QuantiserFactory implements StageFactory {
    private static final Parameter<Integer> BITS = Parameter.integer(
                    "bits", "The bits of an LLR, its sign included", 1, 16)
            .withDefault(6);
    private static final Parameter<Double> CLIP = Parameter.number("clip", "The largest magnitude of an LLR", 1e-3, 1e6)
            .withDefault(15.5);

    @Override
    public String name() {
        return "quantiser";
    }

    @Override
    public String summary() {
        return "Clips and rounds the LLRs before the decoder";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BITS, CLIP);
    }

    @Override
    public boolean reorders() {
        return false;
    }

    /** Where a code of rate R begins to work, near Eb/N0 = 2.5 dB, an LLR has the mean 7R and twice that variance. */
    @Override
    public void review(Arguments arguments, Surroundings chain) {
        int bits = arguments.get(BITS);
        double spread =
                Math.sqrt(14.0 * chain.code().messageBits() / chain.code().length());
        double step = arguments.get(CLIP) / Math.max(1, levels(arguments));
        if (!arguments.isWritten(CLIP)
                && bits > 1
                && step > spread
                && chain.axes().contains(Axis.EBN0)) {
            BigDecimal clip = BigDecimal.valueOf(spread * (0.2 + 0.5 * bits)).round(new MathContext(2));
            arguments.warn(
                    "with the default clip, " + bits + " bits give steps so wide that many LLRs of a code of this"
                            + " rate become 0; write clip=" + clip.toPlainString());
        }
    }

    private static int levels(Arguments arguments) {
        return (1 << (arguments.get(BITS) - 1)) - 1;
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        float clip = arguments.get(CLIP).floatValue();
        int levels = levels(arguments);
        float step = clip / Math.max(1, levels);
        return new Stage() {
            @Override
            public <A> Optional<A> ability(Class<A> type) {
                return type == ForwardsPriors.class
                        ? Optional.of(type.cast(ForwardsPriors.UNCHANGED))
                        : Optional.empty();
            }

            @Override
            public void receive(Samples llrs) {
                float[] values = llrs.values();
                for (int i = 0; i < values.length; i++) {
                    float clipped = Math.max(-clip, Math.min(clip, values[i]));
                    values[i] = step * (levels == 0 ? Math.signum(clipped) : (float) Math.rint(clipped / step));
                }
            }
        };
    }
}
