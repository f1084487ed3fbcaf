package org.linklab.channels.awgn;

import org.linklab.api.Arguments;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Shape;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link AwgnChannel}. */
@Component
public final class AwgnFactory implements ChannelFactory {
    @Override
    public String name() {
        return "awgn";
    }

    @Override
    public String summary() {
        return "Additive white Gaussian noise on real or complex samples";
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        return new AwgnChannel(point.noiseVariance());
    }

    @Override
    public ChannelLaw law(Arguments arguments, Shape input) {
        return ChannelLaw.GAUSSIAN;
    }
}
