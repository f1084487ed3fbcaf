package org.linklab.channels.bsc;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link SymmetricChannel}. */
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
        return new SymmetricChannel(point.value());
    }

    @Override
    public ChannelLaw law(Arguments arguments, Shape input) {
        return ChannelLaw.SYMMETRIC;
    }
}
