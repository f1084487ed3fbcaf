package org.linklab.simulation.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.linklab.api.CounterSums;

/** Rewrites the JSON of format 1 as that of format 2. What does not fit is left for the reader of format 2 to refuse. */
final class FormatOne {
    private FormatOne() {}

    static void migrate(ObjectNode run) {
        run.put("format", 2);
        objects(run.path("bounds")).forEach(bound -> bound.put("key", ""));
        for (ObjectNode series : objects(run.path("series"))) {
            series.put("axis", series.path("axis").asText().toLowerCase(Locale.ROOT));
            series.putObject("varied");
            objects(series.path("points")).forEach(FormatOne::migratePoint);
        }
    }

    private static void migratePoint(ObjectNode point) {
        if (!(point.remove("tally") instanceof ObjectNode tally)) {
            return;
        }
        JsonNode work = tally.remove("work");
        JsonNode octaves = tally.remove("frames_by_work");
        point.set("errors_after_round", tally.remove("errors_after_round"));
        point.set("counts", tally);
        ObjectNode counters = point.putObject("counters");
        if (octaves != null && !octaves.isEmpty()) {
            // Format 1 knew the maximum only as the power of two above it.
            ObjectNode counter = counters.putObject(CounterSums.WORK).put("max", 1L << (octaves.size() - 1));
            counter.set("sum", work);
            counter.set("frames_by_octave", octaves);
        }
        ObjectNode estimation = point.putObject("estimation").put("method", Estimation.NONE.method());
        estimation.putArray("replicas");
        estimation.putObject("floors");
    }

    private static List<ObjectNode> objects(JsonNode list) {
        return list.valueStream()
                .filter(ObjectNode.class::isInstance)
                .map(ObjectNode.class::cast)
                .toList();
    }
}
