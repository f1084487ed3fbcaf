package org.linklab.channels.fading;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Shape;
import org.osgi.service.component.annotations.Component;

/** Fading with no direct path. */
@Component
public final class RayleighFactory implements ChannelFactory {
    @Override
    public String name() {
        return "rayleigh";
    }

    @Override
    public String summary() {
        return "Rayleigh fading of mean power 1 and Gaussian noise; the receiver knows the gains";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FadingChannel.FADING, FadingChannel.LENGTH);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public int symbolsPerGain(Arguments arguments) {
        return FadingChannel.blockLength(arguments);
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        return new FadingChannel(0, arguments, point);
    }

    @Override
    public ChannelLaw law(Arguments arguments, Shape input) {
        return FadingChannel.rayleighLaw(arguments, input);
    }
}
