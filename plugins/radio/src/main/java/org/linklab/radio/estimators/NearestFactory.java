package org.linklab.radio.estimators;

import org.linklab.api.Arguments;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Interpolation} by the nearest pilot. */
@Component
public final class NearestFactory implements EstimatorFactory {
    @Override
    public String name() {
        return "ls-nearest";
    }

    @Override
    public String summary() {
        return "Least squares at each pilot, and the nearest pilot elsewhere";
    }

    @Override
    public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
        return new Interpolation(grid, Interpolation::nearest);
    }
}
