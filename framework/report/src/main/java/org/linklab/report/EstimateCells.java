package org.linklab.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.linklab.api.analysis.Replica;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Replicas;

/** The cells of a point whose error rate is an estimate. It shows no counts, since its rate does not come from them. */
final class EstimateCells {
    private static final List<String> COUNTS = List.of(
            "frames",
            "block_errors",
            "bit_errors",
            "detected_errors",
            "undetected_errors",
            "ml_errors",
            "errors",
            "undetected");
    private static final double LEAST_SHARE_SHOWN = 0.02;

    private EstimateCells() {}

    /** Turns the row of a counted point into that of an estimated one. */
    static void apply(PointResult point, boolean full, Map<String, Object> row) {
        Estimation estimation = point.estimation();
        COUNTS.forEach(column -> row.replace(column, ""));
        if (full) {
            row.put("replicas", estimation.sample().size());
            row.put("decodings", (long) new Replicas(estimation.replicas()).sum(Replica.DECODINGS));
            row.put("light_words", (long) estimation.mean(Replica.LIGHT_WORDS));
        }
        String pattern = full ? "%.4f" : "%.2f";
        row.put(
                "lost_share",
                Table.Figure.of(
                        pattern, Math.max(0, 1 - estimation.share(Replica.ML) - estimation.share(Replica.TIES))));
        if (full || estimation.share(Replica.TIES) > 0) {
            row.put("tie_share", Table.Figure.of(pattern, estimation.share(Replica.TIES)));
        }
        row.put("ml_share", Table.Figure.of(pattern, estimation.share(Replica.ML)));
        row.put("undetected_share", Table.Figure.of(pattern, estimation.share(Replica.UNDETECTED)));
        row.put(
                "distances",
                estimation.distances().entrySet().stream()
                        .filter(entry -> entry.getValue() >= (full ? LEAST_SHARE_SHOWN : 5 * LEAST_SHARE_SHOWN))
                        .map(entry -> String.format(Locale.ROOT, "d%d=%.2f", entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining(" ")));
        if (full) {
            row.put("doubt", point.doubt().orElse(""));
        } else {
            row.put("bler", "~" + row.get("bler") + (point.doubt().isPresent() ? "?" : ""));
            List.of("ber", "ml_lower_bound").forEach(column -> row.computeIfPresent(column, (key, cell) -> "~" + cell));
        }
    }
}
