package org.linklab.uncoded;

import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Signal;
import org.osgi.service.component.annotations.Component;

/** Decides each uncoded bit by the sign of its LLR, and 0 at a tie. */
@Component
public final class HardDecisionFactory implements DecoderFactory {
    @Override
    public String name() {
        return "hard";
    }

    @Override
    public String summary() {
        return "Decides each uncoded bit by the sign of its LLR";
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code instanceof Uncoded ? Optional.empty() : Optional.of("it is for uncoded frames only");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return (received, frames, decisions) -> {
            long[] words = decisions.messages().words();
            for (int i = 0; i < words.length; i++) {
                long ones = 0;
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    // Adding zero turns -0.0 into 0.0.
                    ones |= (long) (Float.floatToRawIntBits(received.get(frame, i) + 0f) >>> 31) << frame;
                }
                words[i] = ones;
            }
        };
    }
}
