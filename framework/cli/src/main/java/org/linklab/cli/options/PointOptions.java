package org.linklab.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Numbers;
import org.linklab.simulation.experiment.Ranges;
import picocli.CommandLine.Option;

/** The flags that give operating points to a command that computes a curve. */
public final class PointOptions {
    private final Map<Axis, String> given = new TreeMap<>();

    @Option(names = "--ebn0", paramLabel = "RANGE", description = "Eb/N0 in dB, as start:step:stop or a,b,c.")
    void ebn0(String range) {
        given.put(Axis.EBN0, range);
    }

    @Option(names = "--esn0", paramLabel = "RANGE", description = "Es/N0 in dB, per symbol.")
    void esn0(String range) {
        given.put(Axis.ESN0, range);
    }

    @Option(names = "--erasure", paramLabel = "RANGE", description = "Erasure probabilities of the BEC.")
    void erasure(String range) {
        given.put(Axis.ERASURE, range);
    }

    @Option(names = "--crossover", paramLabel = "RANGE", description = "Crossover probabilities of the BSC.")
    void crossover(String range) {
        given.put(Axis.CROSSOVER, range);
    }

    public Optional<Axis> axis() {
        if (given.size() > 1) {
            throw new BadInputException(
                    given.keySet().stream().map(axis -> "--" + axis.key()).collect(Collectors.joining(" and "))
                            + " exclude each other; give one");
        }
        return given.keySet().stream().findFirst();
    }

    /** Returns the points, or none if no flag was given. */
    public List<Double> points() {
        List<Double> points = new ArrayList<>();
        given.forEach((axis, range) -> {
            try {
                points.addAll(Ranges.parse(axis, range));
            } catch (BadInputException e) {
                throw e.at("--" + axis.key());
            }
        });
        return points;
    }

    /** Reads the values of {@code --target}. */
    public static List<Double> targets(List<String> texts) {
        try {
            return texts.stream()
                    .flatMap(text -> Numbers.split(text).stream())
                    .map(text -> Numbers.real(text, 1e-30, 0.99))
                    .distinct()
                    .toList();
        } catch (BadInputException e) {
            throw e.at("--target");
        }
    }
}
