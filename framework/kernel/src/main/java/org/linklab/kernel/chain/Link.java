package org.linklab.kernel.chain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Modulator;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.Stage;

/** The way from a codeword to what a decoder reads: stages, modulator, channel, demapper, and the stages again. */
final class Link {
    private final Component<ChannelFactory> channelFactory;
    private final Activity activity;
    private final Stage[] stages;
    private final String[] stageTitles;
    private final @Nullable Modulator modulator;
    private final String modulatorTitle;
    private final String channelTitle;
    private final Bits staged;
    private final Bits padded;
    private final Signal symbols;
    private final Samples received;
    private final Samples paddedLlrs;
    private final Samples output;
    private final SignalKind sentKind;
    private @Nullable Channel channel;
    private @Nullable Samples silence;

    Link(Parts parts, Route route, int length, Activity activity) {
        this.activity = activity;
        sentKind = route.sent();
        channelFactory = parts.channel();
        channelTitle = channelFactory.title();
        stages = parts.stages().stream()
                .map(stage -> stage.call(factory -> factory.create(stage.arguments(), length)))
                .toArray(Stage[]::new);
        stageTitles = parts.stages().stream().map(Component::title).toArray(String[]::new);
        modulator = parts.modulator()
                .map(part -> part.call(factory -> factory.create(part.arguments())))
                .orElse(null);
        modulatorTitle = parts.modulator().map(Component::title).orElse("");
        int uses = route.symbols(length);
        int paddedLength = uses * route.bitsPerSymbol();
        staged = new Bits(length);
        padded = paddedLength == length ? staged : new Bits(paddedLength);
        symbols = modulator == null ? staged : Signal.of(route.sent(), uses);
        received = new Samples(route.received(), uses);
        paddedLlrs = modulator == null ? received : new Samples(SignalKind.LLR, paddedLength);
        output = paddedLength == length ? paddedLlrs : new Samples(SignalKind.LLR, length);
    }

    void tune(OperatingPoint point) {
        activity.enter(Step.CHANNEL, channelTitle);
        channel = channelFactory.factory().create(channelFactory.arguments(), point);
    }

    /** Sends a block. The result is overwritten by the next call. */
    Samples carry(Signal codewords, RandomSource noise, RandomSource padding) {
        Signal sent = send(codewords, padding);
        channel().transmit(sent, received, noise);
        return receive();
    }

    /** Returns what a decoder reads when nothing is sent. The receiver still expects a signal of power 1. */
    Samples listen(RandomSource noise) {
        if (sentKind == SignalKind.BITS) {
            throw new BadInputException(
                    "this channel carries bits, so there is no silence to send; use one such as awgn");
        }
        if (silence == null) {
            silence = new Samples(sentKind, received.length());
        }
        channel().transmit(silence, received, noise);
        return receive();
    }

    /** Returns what goes into the channel. It is overwritten by the next call. */
    Signal send(Signal codewords, RandomSource padding) {
        return codewords instanceof Bits bits ? modulate(bits, padding) : codewords;
    }

    /** Returns the channel, which is then to blame for what goes wrong. */
    Channel channel() {
        activity.enter(Step.CHANNEL, channelTitle);
        return Objects.requireNonNull(channel, "the link is not tuned");
    }

    /** Returns the block that the channel is to fill. */
    Samples received() {
        return received;
    }

    /** Returns what a decoder reads of what the channel has put out. */
    Samples receive() {
        activity.requireNumbers(received);
        demodulate();
        return output;
    }

    int paddingBits() {
        return padded.length() - staged.length();
    }

    private Signal modulate(Bits codewords, RandomSource padding) {
        System.arraycopy(codewords.words(), 0, staged.words(), 0, staged.length());
        for (int i = 0; i < stages.length; i++) {
            activity.enter(Step.MODULATE, stageTitles[i]);
            stages[i].send(staged);
        }
        if (padded.length() > staged.length()) {
            System.arraycopy(staged.words(), 0, padded.words(), 0, staged.length());
            for (int i = staged.length(); i < padded.length(); i++) {
                padded.words()[i] = padding.nextLong();
            }
        }
        if (modulator != null) {
            activity.enter(Step.MODULATE, modulatorTitle);
            modulator.modulate(padded, symbols.samples());
            activity.requireNumbers(symbols.samples());
        }
        return symbols;
    }

    private void demodulate() {
        if (modulator != null) {
            activity.enter(Step.DEMAP, modulatorTitle);
            modulator.demodulate(received, paddedLlrs);
            activity.requireNumbers(paddedLlrs);
        }
        if (paddedLlrs.length() > output.length()) {
            System.arraycopy(paddedLlrs.values(), 0, output.values(), 0, output.values().length);
        }
        for (int i = stages.length - 1; i >= 0; i--) {
            activity.enter(Step.DEMAP, stageTitles[i]);
            stages[i].receive(output);
            activity.requireNumbers(output);
        }
    }
}
