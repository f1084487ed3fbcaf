package org.linklab.cli;

import java.util.List;

/** Shows what plugins and readers say of input that probably means something else. */
final class Warnings {
    private Warnings() {}

    static void show(List<String> warnings) {
        warnings.forEach(Warnings::show);
    }

    static void show(String warning) {
        Streams.say("warning: " + warning);
    }
}
