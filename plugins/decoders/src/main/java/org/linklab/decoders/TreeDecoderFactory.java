package org.linklab.decoders;

import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;
import org.linklab.polar.PolarDecoders;

/** A decoder that works on the tree of the polar transform. */
abstract class TreeDecoderFactory implements DecoderFactory {
    @Override
    public Optional<String> refusal(Code code) {
        return PolarDecoders.refusal(code);
    }
}
