package org.linklab.modems;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Qam}. */
@Component
public final class QamFactory implements ModulatorFactory {
    private static final Parameter<String> ORDER = Parameter.choice(
                    "order", "The number of points", "16", "64", "256", "1024")
            .withDefault("16");

    @Override
    public String name() {
        return "qam";
    }

    @Override
    public String summary() {
        return "Square quadrature amplitude modulation with 5G's Gray mapping";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER, Demapper.RULE);
    }

    @Override
    public Modulator create(Arguments arguments) {
        return new Qam(Integer.parseInt(arguments.get(ORDER)), arguments);
    }
}
