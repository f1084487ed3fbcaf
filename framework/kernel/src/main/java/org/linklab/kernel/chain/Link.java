package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Channel;
import org.linklab.api.Modulator;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Part;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;

/** The way from a codeword to what a decoder reads: stages, modulator, channel, demapper, and the stages again. */
public final class Link {
    private final Parts parts;
    private final LinkPlan plan;
    private final Activity activity;
    private final Staging staging;
    private final @Nullable Modulator modulator;
    private final String modulatorTitle;
    private final String channelTitle;
    private final Bits padded;
    private final Signal symbols;
    private final Samples received;
    private final Samples paddedLlrs;
    private Signal sent;
    private @Nullable Channel channel;
    private @Nullable Samples silence;
    private @Nullable Loop loop;

    /** What a link keeps for an iterative decoder, whose first input must outlast the passes. */
    private record Loop(TakesPriors demapper, Samples firstPass, Samples paddedPriors) {}

    Link(Parts parts, LinkPlan plan, Activity activity) {
        this.parts = parts;
        this.plan = plan;
        this.activity = activity;
        staging = new Staging(parts, plan, activity);
        modulator = plan.modulator().orElse(null);
        modulatorTitle = parts.modulator().map(Component::title).orElse("");
        channelTitle = parts.channel().title();
        padded = new Bits(plan.waveform().bits());
        symbols = modulator == null ? padded : plan.waveform().shape().newBlock();
        sent = symbols;
        boolean direct = modulator == null
                && plan.received().kind() == SignalKind.LLR
                && plan.received().side().isEmpty();
        received = direct ? staging.sentLlrs() : new Samples(plan.received());
        paddedLlrs = modulator == null
                ? received
                : paddingBits() == 0 ? staging.sentLlrs() : new Samples(SignalKind.LLR, padded.length());
    }

    void tune(OperatingPoint point) {
        activity.enter(Step.CHANNEL, channelTitle);
        channel = parts.channel().factory().create(parts.channel().arguments(), point);
    }

    /** Prepares for {@link #refine}. */
    void openLoop() {
        loop = new Loop(
                plan.modulator()
                        .flatMap(part -> part.ability(TakesPriors.class))
                        .orElseThrow(),
                new Samples(SignalKind.LLR, plan.lengths().get(0)),
                new Samples(SignalKind.LLR, padded.length()));
    }

    /** Returns the channel uses of a frame. */
    int uses() {
        return plan.waveform().shape().length();
    }

    /** Sends a block. The result is overwritten by the next call. */
    Samples carry(Signal codewords, RandomSource noise, RandomSource padding) {
        Signal signal = send(codewords, padding);
        channel().transmit(signal, received, noise);
        return receive();
    }

    /** Returns what a decoder reads when nothing is sent. The receiver still expects a signal of power 1. */
    Samples listen(RandomSource noise) {
        if (plan.waveform().shape().kind() == SignalKind.BITS) {
            throw new BadInputException(
                    "this channel carries bits, so there is no silence to send; use one such as awgn");
        }
        if (silence == null) {
            silence = new Samples(plan.waveform().shape());
        }
        channel().transmit(silence, received, noise);
        return receive();
    }

    /** Returns what goes into the channel. It is overwritten by the next call. */
    public Signal send(Signal codewords, RandomSource padding) {
        sent = codewords instanceof Bits bits ? modulate(staging.send(bits), padding) : codewords;
        return sent;
    }

    private Signal modulate(Bits staged, RandomSource padding) {
        if (modulator == null) {
            return staged;
        }
        System.arraycopy(staged.words(), 0, padded.words(), 0, staged.length());
        for (int i = staged.length(); i < padded.length(); i++) {
            padded.words()[i] = padding.nextLong();
        }
        activity.enter(Step.MODULATE, modulatorTitle);
        modulator.modulate(padded, symbols.samples());
        activity.requireNumbers(symbols.samples());
        return symbols;
    }

    /** Returns the channel, which is then to blame for what goes wrong. */
    public Channel channel() {
        activity.enter(Step.CHANNEL, channelTitle);
        return Objects.requireNonNull(channel, "the link is not tuned");
    }

    /** Returns what went into the channel last. */
    Signal sent() {
        return sent;
    }

    /** Returns the block that the channel is to fill. */
    public Samples received() {
        return received;
    }

    public int paddingBits() {
        return padded.length() - staging.sentLlrs().length();
    }

    /** Returns what a decoder reads of what the channel has put out. */
    public Samples receive() {
        activity.requireNumbers(received);
        if (modulator != null) {
            activity.enter(Step.DEMAP, modulatorTitle);
            modulator.demodulate(received, paddedLlrs);
            activity.requireNumbers(paddedLlrs);
        } else if (received.kind() != SignalKind.LLR) {
            return received;
        }
        Samples llrs = unstage();
        if (loop == null) {
            return llrs;
        }
        loop.firstPass.copyFrom(llrs);
        return loop.firstPass;
    }

    /** Demaps the last block again, with priors of its codeword's bits. The result is overwritten by the next call. */
    Samples refine(Samples priors, long frames) {
        Loop open = Objects.requireNonNull(loop, "the loop is not open");
        float[] forwarded = staging.forward(priors).values();
        System.arraycopy(forwarded, 0, open.paddedPriors.values(), 0, forwarded.length);
        activity.enter(Step.DEMAP, modulatorTitle);
        open.demapper.demodulate(received, open.paddedPriors, frames, paddedLlrs);
        activity.requireNumbers(paddedLlrs);
        return unstage();
    }

    private Samples unstage() {
        Samples llrs = staging.sentLlrs();
        if (!llrs.equals(paddedLlrs)) {
            System.arraycopy(paddedLlrs.values(), 0, llrs.values(), 0, llrs.values().length);
        }
        return staging.receive();
    }

    /** Returns the parts that may measure, in the order of the signal's way, each with its title. */
    List<Map.Entry<String, Part>> parts() {
        List<Map.Entry<String, Part>> all = new ArrayList<>();
        for (int i = 0; i < plan.stages().size(); i++) {
            all.add(Map.entry(parts.stages().get(i).title(), plan.stages().get(i)));
        }
        plan.modulator().ifPresent(part -> all.add(Map.entry(modulatorTitle, part)));
        all.add(Map.entry(channelTitle, channel()));
        return all;
    }
}
