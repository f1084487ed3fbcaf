package org.linklab.polar;

import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Parameter;

/**
 * How a list decoder works. Only the size and the metric affect its decisions.
 *
 * @param size the number of paths kept
 * @param exact whether to use ln(1 + e^-x) and the exact check node, and not their min-sum forms
 * @param shortcuts whether to try smaller lists first, and stop when one provably gives the full list's answer
 */
public record ListOptions(int size, boolean exact, boolean shortcuts) {
    /** The largest list. */
    public static final int MAX_SIZE = 1 << 14;

    /** The parameter for the size. */
    public static final Parameter<Integer> LIST =
            Parameter.integer("list", "paths kept", 1, MAX_SIZE).withDefault(8);

    /** The parameter for the metric. */
    public static final Parameter<String> METRIC = Parameter.choice(
                    "metric", "check node and path metric", "min-sum", "exact")
            .withDefault("min-sum");

    /** The parameter for the shortcuts. */
    public static final Parameter<Boolean> SHORTCUTS = Parameter.onOff(
                    "shortcuts", "stop at a smaller list when it provably gives the same word; affects speed only")
            .withDefault(true);

    /** The parameter that chooses between the fast decoder and its plain twin. */
    public static final Parameter<Boolean> PLAIN = Parameter.onOff(
                    "plain", "use the slow textbook decoder, to check the fast one; the decisions are the same")
            .withDefault(false);

    /** Checks the size. */
    public ListOptions {
        if (size < 1 || size > MAX_SIZE) {
            throw new BadInputException("the list size is " + size + ", but must be from 1 to " + MAX_SIZE);
        }
    }

    /** Reads the options from arguments that have {@link #METRIC} and {@link #SHORTCUTS}. */
    public static ListOptions of(int size, Arguments arguments) {
        return new ListOptions(size, arguments.get(METRIC).equals("exact"), arguments.get(SHORTCUTS));
    }
}
