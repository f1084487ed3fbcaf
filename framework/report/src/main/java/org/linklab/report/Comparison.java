package org.linklab.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.report.foreign.ForeignCurve;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.FigureRequest;
import org.linklab.simulation.results.Provenance;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;

/**
 * All that one report shows: the runs, and other people's curves, on one axis.
 *
 * @param series those of all the runs, with labels made distinct
 * @param targets the block error rates for which the x needed is given; empty for a choice that suits the data
 * @param figures those to draw, besides the usual one
 * @param installed the bounds to which gaps can be measured
 */
public record Comparison(
        String title,
        Axis axis,
        List<Series> series,
        List<ForeignCurve> foreign,
        List<Curve> bounds,
        boolean mlBound,
        List<Double> targets,
        List<Provenance> provenances,
        List<FigureRequest> figures,
        Bounds installed) {
    public static Comparison of(RunRecord run, Bounds installed) {
        Axis axis = run.series().isEmpty() ? Axis.EBN0 : run.series().get(0).axis();
        return new Comparison(
                run.title(),
                axis,
                run.series(),
                List.of(),
                run.bounds(),
                run.mlBound(),
                run.targets(),
                List.of(run.provenance()),
                run.figures(),
                installed);
    }

    /**
     * Puts runs and curves side by side. Counts are never added: a label that occurs twice gets its source's name.
     *
     * @param runs by the names of their folders
     * @throws BadInputException if they are not all on one axis
     */
    public static Comparison merge(Map<String, RunRecord> runs, List<ForeignCurve> curves, Bounds installed) {
        Map<Axis, String> axes = new LinkedHashMap<>();
        runs.forEach((folder, run) -> run.series().forEach(one -> axes.putIfAbsent(one.axis(), folder)));
        curves.forEach(curve -> axes.putIfAbsent(curve.axis(), curve.file()));
        if (axes.size() > 1) {
            throw new BadInputException("one plot has one axis, but "
                    + axes.entrySet().stream()
                            .map(entry -> entry.getValue() + " is against "
                                    + entry.getKey().title())
                            .collect(Collectors.joining(" and "))
                    + "; report them apart");
        }
        List<String> labels = Stream.concat(
                        runs.values().stream()
                                .flatMap(run -> run.series().stream())
                                .map(Series::label),
                        curves.stream().map(ForeignCurve::label))
                .toList();
        BiFunction<String, String, String> distinct =
                (label, source) -> Collections.frequency(labels, label) > 1 ? label + " (" + source + ")" : label;
        List<Series> series = new ArrayList<>();
        runs.forEach((folder, run) ->
                run.series().forEach(one -> series.add(one.labelled(distinct.apply(one.label(), folder)))));
        List<String> titles =
                runs.values().stream().map(RunRecord::title).distinct().toList();
        return new Comparison(
                titles.size() == 1 ? titles.get(0) : "",
                axes.keySet().stream().findFirst().orElse(Axis.EBN0),
                series,
                curves.stream()
                        .map(curve -> curve.labelled(distinct.apply(curve.label(), curve.file())))
                        .toList(),
                Curve.joined(runs.values().stream().flatMap(run -> run.bounds().stream())),
                runs.values().stream().anyMatch(RunRecord::mlBound),
                runs.values().stream()
                        .flatMap(run -> run.targets().stream())
                        .distinct()
                        .toList(),
                runs.values().stream().map(RunRecord::provenance).toList(),
                runs.values().stream()
                        .flatMap(run -> run.figures().stream())
                        .distinct()
                        .toList(),
                installed);
    }

    /** Returns this with the choices that a user may override. */
    public Comparison with(String newTitle, boolean showMlBound, List<Double> newTargets) {
        return new Comparison(
                newTitle, axis, series, foreign, bounds, showMlBound, newTargets, provenances, figures, installed);
    }

    /** Returns this with other figures. */
    public Comparison drawing(List<FigureRequest> requests) {
        return new Comparison(title, axis, series, foreign, bounds, mlBound, targets, provenances, requests, installed);
    }

    /** Returns some series alone. */
    public static Comparison of(List<Series> series) {
        return new Comparison(
                "",
                series.isEmpty() ? Axis.EBN0 : series.get(0).axis(),
                series,
                List.of(),
                List.of(),
                false,
                List.of(),
                List.of(),
                List.of(),
                Bounds.NONE);
    }

    /** Returns whether a curve was drawn for the size and the link of one of the series. */
    public boolean speaksOf(Curve bound, Series one) {
        return BoundCurves.speaksOf(installed, bound, one.chain(), one.axis(), series);
    }
}
