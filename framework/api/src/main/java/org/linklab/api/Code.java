package org.linklab.api;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** An immutable code. It makes the encoder and is what a decoder is built from, so the two cannot disagree. */
@ConsumerType
public interface Code {
    /** The decoder of a code that names none of its own, and of a search among codes. */
    String USUAL_DECODER = "scl";
    /** Returns K, the number of message bits. CRC bits do not count. */
    int messageBits();

    /** Returns N, the number of bits or samples in a codeword. */
    int length();

    /** Returns what a codeword is made of. Real and complex codewords have a mean power of 1 per sample. */
    default SignalKind kind() {
        return SignalKind.BITS;
    }

    /** Returns the number of CRC bits, by which a decoder can tell that it failed. */
    default int checkBits() {
        return 0;
    }

    /** Makes an encoder for one worker. */
    Encoder newEncoder();

    /** Returns the decoder to use when the user names none, written as on the command line. */
    default String defaultDecoder() {
        return USUAL_DECODER;
    }

    /** Returns what {@code describe} prints besides N, K and the rate: sets, taps, the CRC. The order is kept. */
    default Map<String, String> properties() {
        return Map.of();
    }

    /**
     * Returns the code seen in the way that a decoder or an analysis needs, if it can be. A code offers a view by
     * implementing the view's interface, or by overriding this method.
     */
    default <V> Optional<V> view(Class<V> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }

    /** Returns the modulator to use when neither the user nor the channel names one; empty for the usual one. */
    default String defaultModulator() {
        return "";
    }

    /** Returns values that suit this code, for those parameters of a modulator that have these names and are left out. */
    default Map<String, String> modulatorDefaults() {
        return Map.of();
    }
}
