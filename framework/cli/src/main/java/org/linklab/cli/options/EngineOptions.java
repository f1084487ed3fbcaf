package org.linklab.cli.options;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.library.runs.OptionalEngine;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Durations;
import picocli.CommandLine.Option;

/** The flags that say where frames are computed. None of them affects the counts. */
public final class EngineOptions {
    private static final String LOCAL = "local";
    private static final String SPARK = "spark";

    @Option(names = "--engine", paramLabel = "local|spark", description = "Where to compute (default: local).")
    public String engine = LOCAL;

    @Option(names = "--master", paramLabel = "URL", description = "The Spark master (default: local[*]).")
    String master = "";

    @Option(
            names = "--hang-time",
            paramLabel = "TIME",
            description = "Fail a chain that takes this long over 64 frames (default: 120s).")
    @Nullable
    String hangTime;

    public double hangSeconds() {
        try {
            return hangTime == null ? LocalRunner.HANG_SECONDS : Durations.parse(hangTime);
        } catch (BadInputException e) {
            throw e.at("--hang-time");
        }
    }

    public BatchRunner start(OptionalInt threadCount) {
        String name = Names.choose("engine", engine, List.of(LOCAL, SPARK));
        if (name.equals(LOCAL)) {
            if (!master.isEmpty()) {
                throw new BadInputException("--master is for Spark; add --engine spark, or leave it out");
            }
            return new LocalRunner(threadCount.orElse(Runtime.getRuntime().availableProcessors()), hangSeconds());
        }
        return OptionalEngine.find(name).start(master, hangSeconds());
    }
}
