package org.linklab.uncoded;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Uncoded}. */
@Component
public final class UncodedFactory implements CodeFactory {
    private static final Parameter<Integer> N = Parameter.integer("n", "bits in a frame", 1, 32768);

    @Override
    public String name() {
        return "uncoded";
    }

    @Override
    public String summary() {
        return "No code: the message is sent as it is";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N);
    }

    @Override
    public Code create(Arguments arguments) {
        return new Uncoded(arguments.get(N));
    }
}
