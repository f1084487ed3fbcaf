package org.linklab.channels.fading;

import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Channel;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/**
 * y = |h| x + n, with h = sqrt(K / (K + 1)) + w sqrt(1 / (K + 1)) for a standard complex normal w. So E|h|^2 = 1, and
 * Eb/N0 and Es/N0 are means. The receiver has removed the phase of h. Rayleigh fading is K = 0.
 */
final class FadingChannel implements Channel {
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
        boolean perSymbol = arguments.get(FADING).equals("symbol");
        if (perSymbol && arguments.find(LENGTH).isPresent()) {
            throw new BadInputException("length= is that of a block; add fading=block, or leave it out");
        }
        blockLength = perSymbol ? 1 : arguments.find(LENGTH).orElse(Integer.MAX_VALUE);
        direct = (float) Math.sqrt(factor / (factor + 1));
        scattered = (float) Math.sqrt(0.5 / (factor + 1));
        variance = point.noiseVariance();
    }

    @Override
    public void transmit(Signal sent, Samples received, RandomSource random) {
        // The noise comes first, so that it is the noise that a chain on AWGN sees.
        float[] y = received.values();
        random.fillGaussian(y);
        float[] gains = received.gains();
        drawGains(gains, received.length(), random);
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

    private void drawGains(float[] gains, int symbols, RandomSource random) {
        int draws = ((symbols - 1) / blockLength + 1) * Signal.FRAMES;
        if (scatter.length != 2 * draws) {
            scatter = new float[2 * draws];
        }
        random.fillGaussian(scatter);
        for (int i = 0; i < draws; i++) {
            float real = direct + scattered * scatter[i];
            float imaginary = scattered * scatter[draws + i];
            scatter[i] = (float) Math.sqrt(real * real + imaginary * imaginary);
        }
        for (int symbol = 0; symbol < symbols; symbol++) {
            System.arraycopy(
                    scatter, symbol / blockLength * Signal.FRAMES, gains, symbol * Signal.FRAMES, Signal.FRAMES);
        }
    }
}
