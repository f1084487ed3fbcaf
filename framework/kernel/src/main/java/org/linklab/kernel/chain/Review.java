package org.linklab.kernel.chain;

import java.util.List;
import java.util.OptionalInt;
import org.linklab.api.Axis;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Inner;
import org.linklab.api.Surroundings;

/** Shows components the chain that they are in, so that they can warn of values that do not suit it. */
record Review(
        Code code,
        Inner<DecoderFactory> decoder,
        OptionalInt bitsPerSymbol,
        List<Axis> axes,
        OptionalInt bitsPerGain,
        boolean reordered)
        implements Surroundings {

    static Review withoutLink(Code code, Component<DecoderFactory> decoder) {
        return new Review(code, inner(decoder), OptionalInt.empty(), List.of(), OptionalInt.empty(), false);
    }

    static Review of(Parts parts, Code code, int bitsPerSymbol) {
        Component<ChannelFactory> channel = parts.channel();
        long bitsPerGain = (long) bitsPerSymbol * channel.call(factory -> factory.symbolsPerGain(channel.arguments()));
        return new Review(
                code,
                inner(parts.decoder()),
                parts.modulator().isPresent() ? OptionalInt.of(bitsPerSymbol) : OptionalInt.empty(),
                channel.factory().axes(),
                bitsPerGain < code.length() ? OptionalInt.of((int) bitsPerGain) : OptionalInt.empty(),
                parts.stages().stream().anyMatch(stage -> stage.call(factory -> factory.reorders())));
    }

    private static Inner<DecoderFactory> inner(Component<DecoderFactory> decoder) {
        return new Inner<>(decoder.factory(), decoder.arguments());
    }

    void showTo(Component<?> component) {
        component.call(factory -> {
            factory.review(component.arguments(), this);
            return this;
        });
    }
}
