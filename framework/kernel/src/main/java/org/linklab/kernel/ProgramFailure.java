package org.linklab.kernel;

import java.util.OptionalInt;

/** A plugin's program raised an error, ended or broke the protocol. The first line says which; a traceback may follow. */
public final class ProgramFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int frame;

    public ProgramFailure(String message) {
        this(message, -1);
    }

    private ProgramFailure(String message, int frame) {
        super(message);
        this.frame = frame;
    }

    /** Returns the same failure, as that of one frame of the block. */
    public ProgramFailure inFrame(int frameOfBlock) {
        return new ProgramFailure(String.valueOf(getMessage()), frameOfBlock);
    }

    /** Returns a frame of the block on which the program fails when it is given that frame alone, if there is one. */
    public OptionalInt frame() {
        return frame < 0 ? OptionalInt.empty() : OptionalInt.of(frame);
    }

    /** Follows "threw" in the messages of the chain, where the name of this class would tell the user nothing. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return "an error: " + getMessage();
    }
}
