package org.linklab.api;

/** A fault in what the user asked for. Its message names the cause and the fix, and is shown with no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception from a message for the user. */
    public BadInputException(String message) {
        super(message);
    }

    /** Makes the exception from a message for the user, and a cause for {@code --debug}. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with a place in front of it, such as a file and line. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
