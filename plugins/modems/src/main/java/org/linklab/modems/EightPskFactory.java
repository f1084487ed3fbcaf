package org.linklab.modems;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Eight points on the unit circle. That at the angle 45 i degrees has the Gray code of i as its label. */
@Component
public final class EightPskFactory implements ModulatorFactory {
    @Override
    public String name() {
        return "8psk";
    }

    @Override
    public String summary() {
        return "Eight-point phase-shift keying with Gray mapping";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Demapper.RULE);
    }

    @Override
    public Modulator create(Arguments arguments) {
        double[][] points = new double[8][];
        for (int i = 0; i < points.length; i++) {
            points[i ^ (i >> 1)] = new double[] {StrictMath.cos(i * Math.PI / 4), StrictMath.sin(i * Math.PI / 4)};
        }
        return new Constellation(points, arguments);
    }
}
