package org.linklab.polar;

import org.linklab.api.Arguments;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Surroundings;
import org.osgi.annotation.versioning.ConsumerType;

/** The factory of a decoder that follows only some paths through the tree, and so depends on the order of the inputs. */
@ConsumerType
public interface TreeDecoding extends DecoderFactory {
    /** Returns the size of a list that decodes about as well. */
    default int paths(Arguments arguments) {
        return arguments.get(ListOptions.LIST);
    }

    /** Warns of a linear code that has too little polar structure for so few paths. */
    @Override
    default void review(Arguments arguments, Surroundings chain) {
        MatrixStructure.doubt(chain.code(), paths(arguments)).ifPresent(arguments::warn);
    }
}
