package org.linklab.channels.bec;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.osgi.service.component.annotations.Component;

/** Erases each bit independently. An erased bit gets the LLR 0, and any other an infinite one. */
@Component
public final class BecFactory implements ChannelFactory {
    /** By whether the bit is erased, then by its value. */
    private static final float[] LLRS = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 0, 0};

    @Override
    public String name() {
        return "bec";
    }

    @Override
    public String summary() {
        return "The binary erasure channel";
    }

    @Override
    public List<Axis> axes() {
        return List.of(Axis.ERASURE);
    }

    @Override
    public Optional<SignalKind> output(SignalKind input) {
        return input == SignalKind.BITS ? Optional.of(SignalKind.LLR) : Optional.empty();
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        return (sent, received, random) -> {
            Bits bits = sent.bits();
            for (int i = 0; i < bits.length(); i++) {
                long erased = random.nextBits(point.value());
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    received.set(frame, i, LLRS[2 * ((int) (erased >>> frame) & 1) + bits.get(frame, i)]);
                }
            }
        };
    }
}
