package org.linklab.radio.tdl;

import java.util.List;
import java.util.Locale;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.Surroundings;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.radio.Multipath;
import org.linklab.radio.Numerology;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link TdlChannel}. */
@Component
public final class TdlFactory implements ChannelFactory {
    private static final Parameter<String> MODEL = Parameter.text(
                    "model",
                    String.join(", ", Profile.BUILT_IN)
                            + ", or a file with a delay in ns and a power in dB on each line")
            .withDefault("tdl-c");
    private static final Parameter<Double> SPREAD = Parameter.number(
                    "spread", "The delay spread of tdl-a to tdl-e in ns; 0 gives flat fading (default: 300)", 0, 1e5)
            .optional();
    private static final Parameter<Double> DOPPLER = Parameter.number(
                    "doppler", "The greatest Doppler shift, in Hz", 0, 1e5)
            .withDefault(100.0);
    private static final Parameter<Integer> RX =
            Parameter.integer("rx", "Receive antennas", 1, 8).withDefault(2);
    private static final Parameter<String> TX_CORRELATION = Parameter.text(
                    "tx-correlation", "That of two transmit antennas: 0 to 1, or low (0), medium (0.3) or high (0.9)")
            .withDefault("0");
    private static final Parameter<String> RX_CORRELATION = Parameter.text(
                    "rx-correlation",
                    "That of the outermost receive antennas: 0 to 1, or low (0), medium or high (0.9)")
            .withDefault("0");
    private static final Parameter<Boolean> NORMALISE = Parameter.onOff(
                    "normalise", "Whether to scale each frame's gains to a mean power of 1")
            .withDefault(false);
    private static final double USUAL_SPREAD = 300;

    /** The share of the noise that the interference may reach, which the model leaves out. */
    private static final double TOLERATED = 0.1;

    @Override
    public String name() {
        return "tdl";
    }

    @Override
    public String summary() {
        return "3GPP's tapped delay lines on an OFDM grid, with Doppler and 1 to 8 receive antennas";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODEL, SPREAD, DOPPLER, RX, TX_CORRELATION, RX_CORRELATION, NORMALISE);
    }

    @Override
    public String defaultModulator() {
        return "ofdm";
    }

    private static Multipath multipath(Arguments arguments) {
        Profile profile = Profile.named(arguments.get(MODEL), arguments);
        if (!profile.normalised() && arguments.find(SPREAD).isPresent()) {
            arguments.warn("spread= has no effect, because " + arguments.get(MODEL)
                    + " has fixed delays; leave it out, or take one of tdl-a to tdl-e");
        }
        return profile.at(arguments.find(SPREAD).orElse(USUAL_SPREAD), arguments.get(DOPPLER));
    }

    private static double correlation(Arguments arguments, Parameter<String> parameter) {
        String text = Names.normalise(arguments.get(parameter));
        try {
            return switch (text) {
                case "low" -> 0;
                case "medium" -> parameter.equals(TX_CORRELATION) ? 0.3 : 0.9;
                case "high" -> 0.9;
                default -> Numbers.real(arguments.get(parameter), 0, 1);
            };
        } catch (BadInputException e) {
            throw new BadInputException(
                    parameter.name() + ": " + e.getMessage() + "; write 0 to 1, low, medium or high", e);
        }
    }

    private static Numerology grid(Shape shape) {
        return Numerology.of(shape)
                .filter(any -> shape.kind() == SignalKind.COMPLEX)
                .orElseThrow(() -> new BadInputException(
                        "it acts on a grid of subcarriers; put the modulator into one, as in ofdm:mapper=(qpsk)"));
    }

    @Override
    public Shape output(Arguments arguments, Shape input) {
        Numerology grid = grid(input);
        int antennas = arguments.get(RX);
        long perAntenna = 2L * (1 + input.streams()) * grid.elements();
        if (antennas * perAntenna > Shape.MAX_VALUES) {
            long fewer = Shape.MAX_VALUES / perAntenna;
            throw new BadInputException(antennas + " antennas on " + grid.elements() + " resource elements need "
                    + antennas * perAntenna + " values for a frame, but the limit is " + Shape.MAX_VALUES + "; take rb="
                    + Shape.MAX_VALUES * (long) grid.subcarriers() / (antennas * perAntenna) / Numerology.BLOCK
                    + " at most" + (fewer >= input.streams() ? ", or rx=" + fewer : ""));
        }
        Multipath multipath = multipath(arguments);
        if (multipath.direct() > 0 && input.streams() > 1) {
            arguments.warn(
                    "the line of sight reaches all antennas alike, so it cannot carry a second layer; take layers=1, or a model without it");
        }
        return multipath
                .statedIn(input)
                .withStreams(antennas)
                .withSide(Numerology.RESPONSE, 2 * antennas * input.streams() * input.length());
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        Multipath multipath = multipath(arguments);
        Antennas receive = new Antennas(arguments.get(RX), correlation(arguments, RX_CORRELATION));
        double transmit = correlation(arguments, TX_CORRELATION);
        boolean normalise = arguments.get(NORMALISE);
        return new TdlChannel(
                shape -> {
                    int layers =
                            shape.side().getOrDefault(Numerology.RESPONSE, 0) / (2 * shape.streams() * shape.length());
                    return new Fading(multipath, grid(shape), receive, new Antennas(layers, transmit), normalise);
                },
                point.noiseVariance());
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        if (arguments.get(NORMALISE)) {
            arguments.warn(
                    "normalise=on takes away the fading of a frame as a whole, which flatters a narrow grid by several dB; use it only to match a source that does so");
        }
    }

    /** Doppler leaks between subcarriers, and a path that comes after the cyclic prefix leaks between symbols. */
    @Override
    public void reviewPoint(Arguments arguments, Shape input, OperatingPoint point) {
        Multipath multipath = multipath(arguments);
        Numerology grid = grid(input);
        double turn = Math.PI * multipath.doppler() / grid.spacing();
        double doppler = turn * turn / 6;
        double echoes = multipath.paths().stream()
                .mapToDouble(path -> path.power()
                        * Math.min(1, 2 * Math.max(0, path.delay() * 1e-9 - grid.prefix()) * grid.spacing()))
                .sum();
        if ((doppler + echoes) * point.esN0() > TOLERATED) {
            arguments.warn(String.format(
                    Locale.ROOT,
                    "the model leaves out the interference from %s, which passes a tenth of the noise above an Es/N0 of %.1f dB; results there are too good; keep below it, or %s scs",
                    doppler > echoes ? "the Doppler shift" : "paths that outlast the cyclic prefix",
                    10 * Math.log10(TOLERATED / (doppler + echoes)),
                    doppler > echoes ? "raise" : "lower"));
        }
    }

    @Override
    public ChannelLaw law(Arguments arguments, Shape input) {
        Multipath multipath = multipath(arguments);
        boolean flat = multipath.paths().stream().allMatch(path -> path.delay() == 0)
                && multipath.doppler() == 0
                && multipath.direct() == 0;
        boolean independent = arguments.get(RX) == 1 || correlation(arguments, RX_CORRELATION) == 0;
        return flat && independent && input.streams() == 1 && !arguments.get(NORMALISE)
                ? ChannelLaw.blockFading(
                        arguments.get(RX),
                        input.facts()
                                .getOrDefault(Numerology.DATA, (double) input.length())
                                .intValue(),
                        input.facts().getOrDefault(Numerology.PILOT_ENERGY, 0.0))
                : ChannelLaw.UNKNOWN;
    }
}
