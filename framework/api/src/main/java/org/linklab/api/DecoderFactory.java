package org.linklab.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes decoders for the codes that offer the view it needs. */
@ConsumerType
public interface DecoderFactory extends Factory {
    /** Returns why this decoder cannot decode a code, such as "it needs a binary linear code"; empty if it can. */
    Optional<String> refusal(Code code);

    /** Makes a decoder for one worker, for a code that was not refused. May throw {@link BadInputException}. */
    Decoder create(Code code, Arguments arguments);

    /** Makes a decoder from its name and arguments, written as on the command line. */
    default Decoder create(Code code, String spec) {
        Optional<String> refusal = refusal(code);
        if (refusal.isPresent()) {
            throw new BadInputException(name() + " does not fit this code: " + refusal.get());
        }
        return create(code, Arguments.parse(this, spec));
    }
}
