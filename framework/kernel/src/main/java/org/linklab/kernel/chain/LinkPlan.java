package org.linklab.kernel.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.ForwardsPriors;
import org.linklab.api.LinkModel;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Resizes;
import org.linklab.api.Shape;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;

/**
 * The parts of a link for some number of codeword positions, with the sizes between them, checked to meet. It holds no
 * buffer, so a size past the limit is refused before memory is spent on it.
 *
 * @param lengths the bits that go into each stage, and then those that leave the last
 * @param received what the channel puts out
 */
record LinkPlan(
        List<Stage> stages, List<Integer> lengths, Optional<Modulator> modulator, Waveform waveform, Shape received) {

    static LinkPlan of(Parts parts, Route route, int length) {
        List<Stage> stages = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>(List.of(length));
        for (Component<StageFactory> part : parts.stages()) {
            int taken = lengths.get(stages.size());
            Stage stage = part.call(factory -> factory.create(part.arguments(), taken));
            int sent = part.call(factory ->
                    stage.ability(Resizes.class).map(Resizes::sentLength).orElse(taken));
            if (sent < 1 || sent > ChainResolver.MAX_LENGTH) {
                throw new BadInputException("the stage " + part.written().name() + " would send " + sent + " bits for "
                        + taken + ", but a frame has 1 to " + ChainResolver.MAX_LENGTH
                        + "; change its parameters, or the code's length");
            }
            stages.add(stage);
            lengths.add(sent);
        }
        int bits = lengths.get(stages.size());
        Optional<Modulator> modulator =
                parts.modulator().map(part -> part.call(factory -> factory.create(part.arguments())));
        Waveform waveform = parts.modulator()
                .map(part -> waveform(part, modulator.orElseThrow(), bits))
                .orElse(new Waveform(bits, Shape.of(route.sent(), bits), bits));
        Component<ChannelFactory> channel = parts.channel();
        Shape received = channel.call(factory -> factory.output(channel.arguments(), waveform.shape()));
        if (received.kind() != route.received()) {
            throw new PluginFailure(channel.title() + " states two kinds of output for one input", null);
        }
        requireRoom(channel, received);
        LinkPlan plan = new LinkPlan(stages, lengths, modulator, waveform, received);
        plan.requireReceiver(parts);
        return plan;
    }

    private static Waveform waveform(Component<ModulatorFactory> part, Modulator modulator, int bits) {
        Waveform waveform = part.call(factory -> modulator.waveform(bits));
        if (waveform.bits() < bits
                || !(waveform.energy() > 0)
                || waveform.shape().length() < 1
                || waveform.shape().kind() != modulator.kind()) {
            throw new PluginFailure(part.title() + " states a waveform that cannot carry " + bits + " bits", null);
        }
        requireRoom(part, waveform.shape());
        return waveform;
    }

    private static void requireRoom(Component<?> part, Shape shape) {
        if (shape.values() > Shape.MAX_VALUES) {
            throw new BadInputException("the " + part.kind().name() + " "
                    + part.written().name() + " would put out " + shape.values()
                    + " values for a frame, but the limit is " + Shape.MAX_VALUES
                    + "; use a shorter code, or fewer streams");
        }
    }

    private void requireReceiver(Parts parts) {
        String channel = "the channel " + parts.channel().written().name();
        String receiver = "the receiver for "
                + parts.modulator()
                        .map(part -> part.written().name())
                        .orElse(parts.code().written().name());
        for (String need : parts.modulator()
                .map(part -> part.call(factory -> modulator.orElseThrow().needs()))
                .orElse(Set.of())) {
            if (!received.side().containsKey(need)) {
                throw new BadInputException(receiver + " needs the side information '" + need + "', which " + channel
                        + " does not give; change the modulator or the channel");
            }
        }
        Optional<String> refusal = parts.modulator()
                .map(part -> part.call(factory -> modulator.orElseThrow().refusal(waveform.shape(), received)))
                .orElse(Optional.of("it expects " + waveform.shape().words())
                        .filter(any -> !received.sameSize(waveform.shape())));
        if (refusal.isPresent()) {
            throw new BadInputException(channel + " puts out " + received.words() + ", which " + receiver
                    + " cannot take: " + refusal.get() + "; take a modulator that "
                    + (received.side().isEmpty()
                            ? "can"
                            : "uses its " + String.join(" and ", received.side().keySet())));
        }
    }

    /** Throws {@link BadInputException} unless a decoder's LLRs can get back to the demapper. */
    void requireFeedback(Parts parts) {
        String decoder = "the decoder " + parts.decoder().written().name() + " iterates with the demapper, but ";
        if (modulator.isEmpty()) {
            throw new BadInputException(decoder + "this chain has no modulator; take a decoder that does not iterate");
        }
        if (modulator.get().ability(TakesPriors.class).isEmpty()) {
            throw new BadInputException(decoder + "the modulator "
                    + parts.modulator().orElseThrow().written().name() + " takes no priors; change one of them");
        }
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i).ability(ForwardsPriors.class).isEmpty()) {
                throw new BadInputException(decoder + "the stage "
                        + parts.stages().get(i).written().name() + " passes no priors on; leave it out");
            }
        }
    }

    /** Returns what the parts state of this link, for a decoder that does or does not iterate with the demapper. */
    LinkModel model(Parts parts, Code code, boolean iterates) {
        Component<ChannelFactory> channel = parts.channel();
        boolean plain = memoryless();
        return new LinkModel(
                code.messageBits(),
                lengths.get(stages.size()),
                waveform.shape().length(),
                waveform.energy(),
                code.kind(),
                waveform.shape().kind(),
                parts.modulator()
                        .filter(any -> plain)
                        .map(part ->
                                part.call(factory -> modulator.orElseThrow().alphabet()))
                        .orElse(List.of()),
                channel.call(factory -> factory.law(channel.arguments(), waveform.shape())),
                plain && !iterates,
                parts.stages().stream().allMatch(stage -> stage.call(StageFactory::lossless)),
                parts.modulator()
                        .map(part ->
                                part.call(factory -> modulator.orElseThrow().convention(waveform.bits())))
                        .orElse(""));
    }

    /** Returns whether each symbol carries its own bits and arrives as y = g x + n. */
    private boolean memoryless() {
        int bitsPerSymbol = modulator.map(Modulator::bitsPerSymbol).orElse(1);
        Shape sent = waveform.shape();
        return received.side().isEmpty()
                && received.sameSize(sent)
                && sent.streams() == 1
                && waveform.bits() == bitsPerSymbol * sent.length();
    }
}
