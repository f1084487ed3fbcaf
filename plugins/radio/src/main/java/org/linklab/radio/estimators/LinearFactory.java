package org.linklab.radio.estimators;

import org.linklab.api.Arguments;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Interpolation} by straight lines. */
@Component
public final class LinearFactory implements EstimatorFactory {
    @Override
    public String name() {
        return "ls-linear";
    }

    @Override
    public String summary() {
        return "Least squares at each pilot, and straight lines in frequency and then in time";
    }

    @Override
    public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
        return new Interpolation(grid, Interpolation::linear);
    }
}
