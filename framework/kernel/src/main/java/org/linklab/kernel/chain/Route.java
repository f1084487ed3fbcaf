package org.linklab.kernel.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.Code;
import org.linklab.api.Modulator;
import org.linklab.api.SignalKind;

/**
 * The kinds of signal along a chain, checked to meet.
 *
 * @param bitsPerSymbol 1 where there is no modulator
 */
record Route(SignalKind codeword, SignalKind sent, SignalKind received, SignalKind decoded, int bitsPerSymbol) {
    static Route check(Parts parts, Code code, boolean decoderUsesGains) {
        String codeName = parts.code().written().name();
        String channelName = parts.channel().written().name();
        SignalKind codeword = code.kind();
        if (codeword != SignalKind.BITS
                && (parts.modulator().isPresent() || !parts.stages().isEmpty())) {
            throw new BadInputException(codeName + " sends " + codeword.words()
                    + ", but modulators and stages work on bits; leave them out");
        }
        Optional<Modulator> modulator =
                parts.modulator().map(part -> part.call(factory -> factory.create(part.arguments())));
        SignalKind sent = modulator.map(Modulator::kind).orElse(codeword);
        String sender = parts.modulator().map(part -> part.written().name()).orElse(codeName);
        SignalKind received = parts.channel()
                .call(factory -> factory.output(sent))
                .orElseThrow(() -> new BadInputException(sender + " sends " + sent.words() + ", but the channel "
                        + channelName + " carries " + carried(parts.channel().factory()) + "; "
                        + (codeword == SignalKind.BITS
                                ? "change the modulator or the channel"
                                : "use a channel such as awgn")));
        SignalKind needed = sent == SignalKind.BITS ? SignalKind.LLR : sent;
        if (received != needed) {
            throw new BadInputException("the channel " + channelName + " puts out " + received.words()
                    + ", but the receiver for " + sender + " needs " + needed.words() + "; choose another channel");
        }
        boolean heeded = received == SignalKind.LLR
                || modulator.map(Modulator::usesGains).orElse(decoderUsesGains);
        if (parts.channel().factory().fades() && !heeded) {
            throw new BadInputException("the channel " + channelName + " fades, but the receiver for " + sender
                    + " takes no account of gains; use a channel that does not fade");
        }
        int bitsPerSymbol = modulator.map(Modulator::bitsPerSymbol).orElse(1);
        if (bitsPerSymbol < 1) {
            throw new PluginFailure(
                    "the modulator " + sender + " declares " + bitsPerSymbol + " bits per symbol", null);
        }
        return new Route(
                codeword, sent, received, codeword == SignalKind.BITS ? SignalKind.LLR : codeword, bitsPerSymbol);
    }

    private static String carried(ChannelFactory channel) {
        return Arrays.stream(SignalKind.values())
                .filter(kind -> channel.output(kind).isPresent())
                .map(SignalKind::words)
                .collect(Collectors.joining(" or "));
    }
}
