package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Makes the codes of one family. It may also implement {@link Presets} and {@link Candidates}. */
@ConsumerType
public interface CodeFactory extends Factory {
    /** Makes a code, or throws {@link BadInputException} if the arguments do not fit together. */
    Code create(Arguments arguments);

    /** Makes a code from its name and arguments, or from a preset's name, written as on the command line. */
    default Code create(String spec) {
        return create(Arguments.parse(this, spec));
    }
}
