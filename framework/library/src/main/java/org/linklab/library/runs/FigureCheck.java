package org.linklab.library.runs;

import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.report.Comparison;
import org.linklab.report.figure.Illustration;
import org.linklab.report.figure.Quantity;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Series;

/** Finds a misspelt name in a figure before the run, and not hours later. */
final class FigureCheck {
    private FigureCheck() {}

    /** Throws {@link BadInputException} if a figure names what no chain has. */
    static void require(ResolvedExperiment resolved) {
        if (resolved.entries().isEmpty()) {
            return;
        }
        List<Series> series = resolved.entries().stream()
                .map(ResolvedExperiment.Entry::emptySeries)
                .toList();
        Comparison empty = Comparison.of(series);
        for (FigureRequest request : resolved.experiment().figures()) {
            try {
                String y = request.get("y");
                boolean counter = !y.isEmpty() && !Quantity.choices(List.of()).contains(y);
                if (counter) {
                    Quantity.named(
                            y,
                            resolved.entries().stream()
                                    .flatMap(entry -> entry.chain().counterNames().stream())
                                    .distinct()
                                    .toList());
                }
                // With no points yet, there are no counters to draw.
                new Illustration(empty, counter ? request.with("y", "throughput") : request, List.of()).figure();
            } catch (BadInputException e) {
                throw e.at("the figure " + request.name());
            }
        }
    }
}
