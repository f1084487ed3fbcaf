package org.linklab.modems;

import org.linklab.api.Arguments;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Qpsk}. */
@Component
public final class QpskFactory implements ModulatorFactory {
    @Override
    public String name() {
        return "qpsk";
    }

    @Override
    public String summary() {
        return "Quadrature phase-shift keying with 5G's Gray mapping";
    }

    @Override
    public Modulator create(Arguments arguments) {
        return new Qpsk();
    }
}
