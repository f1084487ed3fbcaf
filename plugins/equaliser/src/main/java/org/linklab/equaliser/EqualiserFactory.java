package org.linklab.equaliser;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Shape;
import org.linklab.api.Spec;
import org.linklab.api.Waveform;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Equaliser}. */
@Component
public final class EqualiserFactory implements ModulatorFactory {
    private static final Parameter<Spec> MAPPER = Parameter.component(
                    "mapper", "the constellation, which must have no memory of its own", ModulatorFactory.class)
            .withDefault(Spec.parse("bpsk"));

    @Override
    public String name() {
        return "equaliser";
    }

    @Override
    public String summary() {
        return "Any mapper, with a BCJR equaliser for the taps that the channel states";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAPPER);
    }

    @Override
    public Modulator create(Arguments arguments) {
        Modulator mapper = arguments.modulator(MAPPER);
        int bits = mapper.bitsPerSymbol();
        if (!mapper.needs().isEmpty()
                || !mapper.waveform(bits).equals(new Waveform(bits, Shape.of(mapper.kind(), 1), 1))) {
            throw new BadInputException(
                    "the mapper must send one symbol for each label and nothing else, as bpsk and qam do");
        }
        return new Equaliser(mapper);
    }
}
