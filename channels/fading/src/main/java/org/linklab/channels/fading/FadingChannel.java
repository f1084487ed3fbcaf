package org.linklab.channels.fading;

import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Channel;
import org.linklab.api.ChannelLaw;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/**
 * y = |h| x + n, with h = sqrt(K / (K + 1)) + w sqrt(1 / (K + 1)) for a standard complex normal w. So E|h|^2 = 1, and
 * Eb/N0 and Es/N0 are means. The receiver has removed the phase of h. Rayleigh fading is K = 0.
 */
final class FadingChannel implements Channel, GaussianDriven {
    static final Parameter<String> FADING = Parameter.choice(
                    "fading", "Whether a gain lasts for one symbol, or for a block of them", "symbol", "block")
            .withDefault("symbol");
    static final Parameter<Integer> LENGTH = Parameter.integer(
                    "length", "With fading=block, the symbols in a block; the whole frame if left out", 1, 1 << 16)
            .optional();

    private final float direct;
    private final float scattered;
    private final double variance;
    private final int blockLength;
    private float[] scatter = new float[0];

    FadingChannel(double factor, Arguments arguments, OperatingPoint point) {
        blockLength = blockLength(arguments);
        direct = (float) Math.sqrt(factor / (factor + 1));
        scattered = (float) Math.sqrt(0.5 / (factor + 1));
        variance = point.noiseVariance();
    }

    static int blockLength(Arguments arguments) {
        boolean perSymbol = arguments.get(FADING).equals("symbol");
        if (perSymbol && arguments.find(LENGTH).isPresent()) {
            throw new BadInputException("length= is that of a block; add fading=block, or leave it out");
        }
        return perSymbol ? 1 : arguments.find(LENGTH).orElse(Integer.MAX_VALUE);
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        // The noise comes first, so that it is the noise that a chain on AWGN sees.
        random.fillGaussian(received.values());
        if (scatter.length != stateRows(received) * Signal.FRAMES) {
            scatter = new float[stateRows(received) * Signal.FRAMES];
        }
        random.fillGaussian(scatter);
        fade(sent, received, scatter);
    }

    @Override
    public void transmit(Signal sent, Samples received, float[] noise, float[] state) {
        System.arraycopy(noise, 0, received.values(), 0, noise.length);
        fade(sent, received, state);
    }

    /** The real parts of w, one for each block, and then the imaginary parts. */
    @Override
    public int stateRows(Samples received) {
        return 2 * ((received.length() - 1) / blockLength + 1);
    }

    /** {@code received} arrives with the noise in it. */
    private void fade(Signal sent, Samples received, float[] state) {
        float[] y = received.values();
        float[] gains = received.gains();
        setGains(gains, received.length(), state);
        float[] x = sent.samples().values();
        float sigma = (float) Math.sqrt(variance);
        int rowsPerSymbol = received.kind() == SignalKind.COMPLEX ? 2 : 1;
        for (int row = 0; row < received.rows(); row++) {
            int at = row * Signal.FRAMES;
            int symbol = row / rowsPerSymbol * Signal.FRAMES;
            for (int frame = 0; frame < Signal.FRAMES; frame++) {
                y[at + frame] = gains[symbol + frame] * x[at + frame] + sigma * y[at + frame];
            }
        }
        received.setNoiseVariance(variance);
    }

    private void setGains(float[] gains, int symbols, float[] state) {
        int draws = state.length / 2;
        for (int i = 0; i < draws; i++) {
            float real = direct + scattered * state[i];
            float imaginary = scattered * state[draws + i];
            gains[i] = (float) Math.sqrt(real * real + imaginary * imaginary);
        }
        for (int symbol = symbols - 1; symbol > 0 && blockLength > 1; symbol--) {
            System.arraycopy(gains, symbol / blockLength * Signal.FRAMES, gains, symbol * Signal.FRAMES, Signal.FRAMES);
        }
    }

    /** Returns the law of Rayleigh fading, which bounds know if one gain lasts for the frame. */
    static ChannelLaw rayleighLaw(Arguments arguments, Shape input) {
        return blockLength(arguments) >= input.length() && input.streams() == 1
                ? ChannelLaw.blockFading(1, input.length(), 0)
                : ChannelLaw.UNKNOWN;
    }
}
