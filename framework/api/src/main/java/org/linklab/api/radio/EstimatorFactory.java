package org.linklab.api.radio;

import java.util.Map;
import org.linklab.api.Arguments;
import org.linklab.api.Factory;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes channel estimators. */
@ConsumerType
public interface EstimatorFactory extends Factory {
    /** Makes an estimator for one worker and one noise level, or throws {@link org.linklab.api.BadInputException} if the grid does not suit it. */
    ChannelEstimator create(Arguments arguments, PilotGrid grid);

    @Override
    default Map<String, Runnable> rules(Arguments arguments) {
        return new EstimatorRules(grid -> create(arguments, grid)).byName();
    }
}
