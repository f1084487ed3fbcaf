package org.linklab.simulation.results;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Axis;
import org.linklab.api.analysis.Replica;
import org.linklab.api.text.Numbers;

/** Holds the estimates of a curve against the counts of its other points. */
final class CrossCheck {
    private CrossCheck() {}

    /** Returns the points, each estimate with the objection that the others raise against it, if any. */
    static List<PointResult> of(List<PointResult> points, Axis axis) {
        if (points.stream().allMatch(point -> point.estimation().replicas().isEmpty())) {
            return points;
        }
        List<PointResult> witnesses =
                points.stream().filter(point -> point.tally().blockErrors() > 0).toList();
        Optional<String> blind = witnesses.stream()
                .filter(point ->
                        point.refuted() && point.bler() > point.estimation().mean(Replica.BLER))
                .findFirst()
                .map(point ->
                        "the counts at " + place(point, axis) + " show errors of this chain that its replicas miss");
        return points.stream()
                .map(point -> witnesses.isEmpty() || !point.estimated()
                        ? point
                        : point.objecting(blind.or(() -> worseOnABetterChannel(point, witnesses, axis))
                                .orElse(point.objection())))
                .toList();
    }

    private static Optional<String> worseOnABetterChannel(PointResult point, List<PointResult> witnesses, Axis axis) {
        Interval estimate = point.interval();
        return witnesses.stream()
                .filter(other -> axis.decibels() ? other.x() > point.x() : other.x() < point.x())
                .filter(other -> other.counted().above(estimate))
                .findFirst()
                .map(other -> "a higher error rate was counted on a better channel, at " + place(other, axis));
    }

    private static String place(PointResult point, Axis axis) {
        return axis.key() + " " + Numbers.format(point.x());
    }
}
