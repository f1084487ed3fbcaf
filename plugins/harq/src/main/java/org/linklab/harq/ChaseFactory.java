package org.linklab.harq;

import java.util.Collections;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Chase combining: every round repeats the codeword. */
@Component
public final class ChaseFactory implements HarqFactory {
    private static final Parameter<Integer> ROUNDS = Parameter.integer(
                    "rounds", "transmissions at most, the first included", 1, Schedule.MAX_ROUNDS)
            .withDefault(2);

    @Override
    public String name() {
        return "chase";
    }

    @Override
    public String summary() {
        return "Chase combining: every round repeats the codeword; for any code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ROUNDS, Schedule.ACK);
    }

    @Override
    public Harq create(Code code, Arguments arguments) {
        int rounds = arguments.get(ROUNDS);
        return new Schedule(
                code,
                Collections.nCopies(rounds, 0),
                Collections.nCopies(rounds, code.length()),
                Schedule.ideal(code, arguments));
    }
}
