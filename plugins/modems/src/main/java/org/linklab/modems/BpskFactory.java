package org.linklab.modems;

import org.linklab.api.Arguments;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Bpsk}. */
@Component
public final class BpskFactory implements ModulatorFactory {
    @Override
    public String name() {
        return "bpsk";
    }

    @Override
    public String summary() {
        return "Binary phase-shift keying: 0 is sent as +1, and 1 as -1";
    }

    @Override
    public Modulator create(Arguments arguments) {
        return new Bpsk();
    }
}
