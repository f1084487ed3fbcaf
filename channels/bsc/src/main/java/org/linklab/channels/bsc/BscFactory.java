package org.linklab.channels.bsc;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.osgi.service.component.annotations.Component;

/** Flips each bit independently with probability p. A received 0 gets the LLR ln((1 - p) / p). */
@Component
public final class BscFactory implements ChannelFactory {
    @Override
    public String name() {
        return "bsc";
    }

    @Override
    public String summary() {
        return "The binary symmetric channel";
    }

    @Override
    public List<Axis> axes() {
        return List.of(Axis.CROSSOVER);
    }

    @Override
    public Optional<SignalKind> output(SignalKind input) {
        return input == SignalKind.BITS ? Optional.of(SignalKind.LLR) : Optional.empty();
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        float llr = (float) StrictMath.log((1 - point.value()) / point.value());
        return (sent, received, random) -> {
            long[] words = sent.bits().words();
            for (int i = 0; i < words.length; i++) {
                long heard = words[i] ^ random.nextBits(point.value());
                for (int frame = 0; frame < Signal.FRAMES; frame++) {
                    received.set(frame, i, llr * (1 - 2 * ((int) (heard >>> frame) & 1)));
                }
            }
        };
    }
}
