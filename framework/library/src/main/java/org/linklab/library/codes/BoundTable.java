package org.linklab.library.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.api.Axis;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.report.Table;

/** The values of bounds at some points, and where they reach some error rates. */
public final class BoundTable {
    private BoundTable() {}

    /** Returns the table. {@code notes} takes a sentence for each value that a bound's method cannot give. */
    public static Table of(
            List<BoundFit> fits, Axis axis, List<Double> points, List<Double> targets, Consumer<String> notes) {
        Table table = new Table("bound", "x", "bler");
        for (BoundFit fit : fits) {
            String name = fit.key();
            List<OptionalDouble> values =
                    points.parallelStream().map(fit.bound()::bler).toList();
            List<String> missing = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                double x = points.get(i);
                values.get(i)
                        .ifPresentOrElse(
                                bler -> table.add(name, x, Table.Figure.of("%.7e", bler)),
                                () -> missing.add(Numbers.format(x)));
            }
            if (!missing.isEmpty()) {
                notes.accept(name + " is out of its method's range at " + axis.key() + " "
                        + Names.brief(String.join(", ", missing)));
            }
            for (double target : targets) {
                fit.reach(target)
                        .ifPresentOrElse(
                                x -> table.add(name, Table.Figure.of(axis.decibels() ? "%.3f" : "%.4e", x), target),
                                () -> notes.accept(name + " does not reach " + Numbers.format(target)
                                        + " within its method's range"));
            }
        }
        return table;
    }
}
