package org.linklab.rare;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.LinkModel;
import org.linklab.api.Parameter;
import org.linklab.api.analysis.Estimator;
import org.linklab.api.analysis.MethodFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link RareEstimator}. */
@Component
public final class RareFactory implements MethodFactory {
    private static final Parameter<Integer> STEPS = Parameter.integer(
                    "steps",
                    "The work on listing light words, in steps of a few nanoseconds (default: a tenth of what the point costs)",
                    0,
                    Integer.MAX_VALUE)
            .optional();

    @Override
    public String name() {
        return "rare";
    }

    @Override
    public String summary() {
        return "Follows lost frames from amplified noise down to the true noise, and favours the code's light words";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEPS);
    }

    @Override
    public Estimator create(Code code, LinkModel link, Arguments arguments) {
        return new RareEstimator(code, link, arguments.find(STEPS));
    }
}
