package org.linklab.cli.console;

import java.util.List;

/** Shows what plugins and readers say of input that probably means something else. */
public final class Warnings {
    private Warnings() {}

    public static void show(List<String> warnings) {
        warnings.forEach(Warnings::show);
    }

    public static void show(String warning) {
        Streams.say("warning: " + warning);
    }
}
