package org.linklab.channels.fading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Fading with a direct path. */
@Component
public final class RicianFactory implements ChannelFactory {
    private static final Parameter<Double> FACTOR = Parameter.number(
                    "k",
                    "The Rician factor: direct over scattered power, as a ratio; 1 if neither it nor k-db is given",
                    0,
                    1e6)
            .optional();
    private static final Parameter<Double> FACTOR_DB = Parameter.number(
                    "k-db", "The Rician factor in dB, in place of k", -60, 60)
            .optional();

    @Override
    public String name() {
        return "rician";
    }

    @Override
    public String summary() {
        return "Rician fading of mean power 1 and Gaussian noise; the receiver knows the gains";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTOR, FACTOR_DB, FadingChannel.FADING, FadingChannel.LENGTH);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return given.find(FACTOR_DB).isPresent() ? Map.of() : Map.of(FACTOR.name(), "1");
    }

    @Override
    public boolean fades() {
        return true;
    }

    /** With a strong direct path, no fade is deep. */
    @Override
    public int symbolsPerGain(Arguments arguments) {
        return factor(arguments) > 5 ? Integer.MAX_VALUE : FadingChannel.blockLength(arguments);
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        return new FadingChannel(factor(arguments), arguments, point);
    }

    private static double factor(Arguments arguments) {
        Optional<Double> decibels = arguments.find(FACTOR_DB).map(value -> StrictMath.pow(10, value / 10));
        if (decibels.isPresent() && arguments.find(FACTOR).isPresent()) {
            throw new BadInputException("k and k-db both give the Rician factor; keep one");
        }
        return decibels.orElseGet(() -> arguments.get(FACTOR));
    }
}
