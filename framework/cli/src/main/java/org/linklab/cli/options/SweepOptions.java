package org.linklab.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import org.linklab.simulation.experiment.Variation;
import picocli.CommandLine.Option;

/** The flags that sweep parameters. Their order matters, so both fill one list. */
public final class SweepOptions {
    private final List<String> items = new ArrayList<>();

    /** Is called again for each use of the flag, with all its values so far. */
    @Option(
            names = "--vary",
            paramLabel = "PART.KEY=VALUES",
            description = "A curve for each value, as in code.k=20:20:100 or decoder.list=1,2,4. Several are crossed.")
    void vary(List<String> soFar) {
        soFar.stream().reduce((earlier, last) -> last).ifPresent(items::add);
    }

    @Option(
            names = "--with",
            paramLabel = "PART.KEY=VALUES",
            description = "Values that move in step with the --vary before.")
    void with(List<String> soFar) {
        soFar.stream().reduce((earlier, last) -> last).ifPresent(last -> items.add(Variation.WITH + last));
    }

    public Settings addTo(Settings flags) {
        return flags.flag(Key.VARY, items);
    }
}
