package org.linklab.api.coding;

import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The view of a code as a path through a state machine that takes one input bit in each step. The inputs are the
 * message, then the code's CRC, then the tail if there is one. Output j of step t is bit {@code t * outputsPerStep() + j}
 * of the mother codeword.
 */
@ConsumerType
public interface Trellis {
    /** Where a path starts and ends. */
    enum Termination {
        /** It starts in state 0, and the tail leads it back there. */
        ZERO,
        /** It ends in the state in which it started. */
        TAIL_BITING,
        /** It starts in state 0, and ends anywhere. */
        NONE
    }

    /** Returns the number of states. */
    int states();

    /** Returns the number of steps, those of the CRC and the tail included. */
    int steps();

    /** Returns the number of bits that a step puts out, at most 32. */
    int outputsPerStep();

    /** Returns the state after a step. */
    int next(int state, int input);

    /** Returns the outputs of a step, output j in bit j. */
    int outputs(int state, int input);

    /** Returns where a path starts and ends. */
    Termination termination();

    /** Returns the check that follows the message among the inputs. */
    default Crc crc() {
        return Crc.NONE;
    }

    /** Returns, for each bit of the codeword, the bit of the mother codeword that it carries. */
    default int[] sentOutputs() {
        return IntStream.range(0, steps() * outputsPerStep()).toArray();
    }
}
