package org.linklab.report;

import java.util.Map;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.Estimation;

/** The interval and the marks of a point from a file, in the columns that a run has for them. */
final class ForeignCells {
    private ForeignCells() {}

    static void apply(ForeignCurve.Point point, boolean full, Map<String, Object> row) {
        point.interval().ifPresent(interval -> {
            Object low = Table.Figure.of(full ? "%.6e" : "%.2e", interval.low());
            Object high = Table.Figure.of(full ? "%.6e" : "%.2e", interval.high());
            if (full) {
                row.put("bler_low", low);
                row.put("bler_high", high);
            } else if (point.stated().isPresent()) {
                row.put("95% interval", low + " - " + high);
                row.computeIfPresent("bler", (key, cell) -> point.bler() == 0 ? "<" + high : cell);
            }
        });
        if (point.estimated()) {
            row.put("method", Estimation.RARE);
            if (full) {
                row.put("doubt", point.doubtful() ? "its file marks it as doubtful" : "");
            } else {
                row.put("bler", "~" + row.get("bler") + (point.doubtful() ? "?" : ""));
            }
        }
    }
}
