package org.linklab.radio.estimators;

import org.linklab.api.Arguments;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Lmmse}. */
@Component
public final class LmmseFactory implements EstimatorFactory {
    @Override
    public String name() {
        return "lmmse";
    }

    @Override
    public String summary() {
        return "The linear estimate of least mean squared error, from all pilots and the channel's true statistics";
    }

    @Override
    public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
        return new Lmmse(grid);
    }
}
