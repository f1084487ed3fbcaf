package org.linklab.channels.isi;

import java.util.Arrays;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Shape;
import org.linklab.api.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link IsiChannel}, with its taps scaled to unit energy. */
@Component
public final class IsiFactory implements ChannelFactory {
    private static final int MOST_TAPS = 256;
    private static final Parameter<String> TAPS =
            Parameter.text("taps", "The impulse response, as in [0.407,0.815,0.407]; it is scaled to unit energy");

    @Override
    public String name() {
        return "isi";
    }

    @Override
    public String summary() {
        return "Intersymbol interference from real taps, and white Gaussian noise";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TAPS);
    }

    @Override
    public List<String> examples() {
        return List.of("taps=[0.407,0.815,0.407]");
    }

    @Override
    public Shape output(Arguments arguments, Shape input) {
        if (input.streams() > 1) {
            throw new BadInputException(
                    "it carries one stream, but the modulator sends " + input.streams() + "; change one of them");
        }
        int taps = taps(arguments).length;
        return input.withLength(input.length() + taps - 1).withSide(IsiChannel.TAPS, taps);
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        return new IsiChannel(taps(arguments), point.noiseVariance());
    }

    private static float[] taps(Arguments arguments) {
        // A plus sign joins values as elsewhere, unless it belongs to an exponent.
        String list = arguments.get(TAPS).replaceAll("(?<=[\\d.])\\+", " ");
        double[] given;
        try {
            given = Numbers.split(list).stream()
                    .mapToDouble(text -> Numbers.real(text, -1e30, 1e30))
                    .toArray();
        } catch (BadInputException e) {
            throw new BadInputException(
                    "taps: " + e.getMessage() + "; write real numbers, as in [0.407,0.815,0.407]", e);
        }
        double energy = Arrays.stream(given).map(tap -> tap * tap).reduce(0, Double::sum);
        if (given.length > MOST_TAPS || energy == 0) {
            throw new BadInputException(
                    "taps needs 1 to " + MOST_TAPS + " numbers that are not all 0, as in [0.407,0.815,0.407]");
        }
        float[] taps = new float[given.length];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = (float) (given[i] / Math.sqrt(energy));
        }
        return taps;
    }
}
