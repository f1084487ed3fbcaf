package org.linklab.cli.options;

import java.util.function.Function;
import org.linklab.api.BadInputException;

/** Reads the value of a flag as tolerantly as one in a file, and names the flag if it is bad. */
public final class Flags {
    private Flags() {}

    public static <T> T read(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }
}
