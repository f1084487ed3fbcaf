package org.linklab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Series;

/** The cells of a point that is part of a sweep, or at which nothing was sent. */
final class StudyCells {
    /** What has no meaning without a codeword. */
    private static final List<String> OF_ERRORS = List.of(
            "block_errors",
            "bit_errors",
            "bler",
            "bler_low",
            "bler_high",
            "ber",
            "detected_errors",
            "undetected_errors",
            "ml_errors",
            "ml_lower_bound",
            "errors",
            "undetected");

    private StudyCells() {}

    /** Returns the cell of a varied value, which is a number if it reads as one. */
    static Object cell(String value) {
        return value.matches("-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d+)?") ? new Table.Figure(value) : value;
    }

    static void apply(Series series, PointResult point, boolean full, Map<String, Object> row) {
        if (full) {
            series.varied()
                    .forEach((name, value) ->
                            row.put(name, name.equals(series.axis().key()) ? point.x() : cell(value)));
        }
        if (!series.noiseOnly()) {
            return;
        }
        Map<String, String> names = Map.of(
                "block_errors",
                "false_alarms",
                "errors",
                "false_alarms",
                "bler",
                "false_alarm",
                "bler_low",
                "false_alarm_low",
                "bler_high",
                "false_alarm_high");
        Map<String, Object> before = new LinkedHashMap<>(row);
        row.clear();
        before.forEach((column, cell) -> {
            if (names.containsKey(column) || !OF_ERRORS.contains(column)) {
                row.put(names.getOrDefault(column, column), cell);
            }
        });
    }
}
