package org.linklab.channels.bec;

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

/** Publishes {@link ErasureChannel}. */
@Component
public final class BecFactory implements ChannelFactory {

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
        return new ErasureChannel(point.value());
    }

    @Override
    public ChannelLaw law(Arguments arguments, Shape input) {
        return ChannelLaw.ERASURE;
    }
}
