package org.linklab.modems;

import java.util.Arrays;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** A user's own points and labels, scaled to a mean power of 1. */
@Component
public final class ConstellationFactory implements ModulatorFactory {
    private static final Parameter<String> POINTS = Parameter.text(
            "points",
            "A file with I and Q, a complex number or a real level on each line: in the order of the labels, or after the label");

    @Override
    public String name() {
        return "constellation";
    }

    @Override
    public String summary() {
        return "Any real or complex constellation and labelling, from a file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POINTS, Demapper.RULE);
    }

    @Override
    public Modulator create(Arguments arguments) {
        String name = arguments.get(POINTS);
        double[][] points = PointFile.read(arguments.read(name), arguments::warn);
        long distinct = Arrays.stream(points)
                .map(point -> Arrays.stream(point).boxed().toList())
                .distinct()
                .count();
        double power =
                Arrays.stream(points).mapToDouble(ConstellationFactory::energy).reduce(0, Double::sum) / points.length;
        if (distinct == 1 || power == 0) {
            throw new BadInputException(
                    "all the points of " + name + " are the same; give each label a point of its own");
        }
        if (distinct < points.length) {
            arguments.warn(name + " has " + points.length + " labels but only " + distinct
                    + " distinct points, so some bits are uncertain even without noise");
        }
        Arrays.setAll(
                points,
                label -> Arrays.stream(points[label])
                        .map(x -> x / Math.sqrt(power))
                        .toArray());
        return new Constellation(points, arguments);
    }

    private static double energy(double[] point) {
        return Arrays.stream(point).map(x -> x * x).reduce(0, Double::sum);
    }
}
