package org.linklab.polar;

import java.util.List;

/**
 * The view of a code that is several polar blocks side by side. A frame fails if any block does.
 *
 * @param blocks in order; their messages, joined, are the code's message, and their sent bits start its codeword
 */
public record PolarSegments(List<PolarStructure> blocks) {
    /** Copies the list. */
    public PolarSegments {
        blocks = List.copyOf(blocks);
    }
}
