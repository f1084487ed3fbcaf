package org.linklab.radio.estimators;

import org.linklab.api.Arguments;
import org.linklab.api.Samples;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.osgi.service.component.annotations.Component;

/** Keeps the true gains that it is given. */
@Component
public final class PerfectFactory implements EstimatorFactory {
    @Override
    public String name() {
        return "perfect";
    }

    @Override
    public String summary() {
        return "The true gains; the pilots are still sent and charged";
    }

    @Override
    public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
        return new ChannelEstimator() {
            @Override
            public boolean knowsTruth() {
                return true;
            }

            @Override
            public void estimate(Samples pilots, Samples gains) {}

            @Override
            public double errorVariance(int element) {
                return 0;
            }
        };
    }
}
