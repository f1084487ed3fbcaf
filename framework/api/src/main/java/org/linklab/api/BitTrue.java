package org.linklab.api;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Decoder}: to model a circuit, whose decisions depend on quantised LLRs alone. */
@ConsumerType
public interface BitTrue {
    /** Returns the form in which the circuit reads each LLR. */
    WordFormat input();

    /** Returns what a test bench must know besides the decoder's parameters, such as its tie rule. The order is kept. */
    Map<String, String> conventions();
}
