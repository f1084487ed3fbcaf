package org.linklab.program;

import java.util.function.UnaryOperator;

/** One running copy of a plugin's program. It serves one thread at a time. */
public interface ProgramCopy {
    /**
     * Sends a request and returns the answer. Before it answers, the program may ask for things.
     *
     * @param asks answers a message that has the field {@code ask}
     * @throws ProgramFailure if the program ended or broke the protocol
     */
    Message call(Message request, UnaryOperator<Message> asks);

    /** Takes an idle peer into use again. Returns false if it has ended. */
    default boolean claim() {
        return true;
    }

    /** Tells the program that no more requests will come. */
    default void dismiss() {}

    /** Ends the program, if it has not ended by itself a moment after {@link #dismiss}. */
    default void end() {}
}
