package org.linklab.api;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** The chain that a component is part of, for {@link Factory#review}. Frames that are only decoded have no link. */
@ProviderType
public interface Surroundings {
    /** Returns the code. */
    Code code();

    /** Returns the decoder. */
    Inner<DecoderFactory> decoder();

    /** Returns the bits in a symbol, if there is a modulator. */
    OptionalInt bitsPerSymbol();

    /** Returns the quantities that can set the channel; none if there is no link. */
    List<Axis> axes();

    /** Returns how many bits in a row share a gain, if the channel fades and a frame meets more than one gain. */
    OptionalInt bitsPerGain();

    /** Returns whether a stage may send the bits in another order than the encoder's. */
    boolean reordered();
}
