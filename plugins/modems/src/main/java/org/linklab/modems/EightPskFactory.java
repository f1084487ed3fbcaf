package org.linklab.modems;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link EightPsk}. */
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
        return new EightPsk(arguments);
    }
}
