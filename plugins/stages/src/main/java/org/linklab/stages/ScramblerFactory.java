package org.linklab.stages;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Parameter;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Scrambler}. */
@Component
public final class ScramblerFactory implements StageFactory {
    private static final Parameter<Integer> INIT = Parameter.integer(
                    "init", "c_init, the first content of the second register", 0, Integer.MAX_VALUE)
            .withDefault(0);

    @Override
    public String name() {
        return "scrambler";
    }

    @Override
    public String summary() {
        return "Adds 5G's Gold sequence to the bits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INIT);
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public boolean reorders() {
        return false;
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        return new Scrambler(arguments.get(INIT), length);
    }
}
