package org.linklab.harq;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.IncrementalRedundancy;
import org.osgi.service.component.annotations.Component;

/** Incremental redundancy: every round sends new bits, such as the output of a deep polar code's next inner layer. */
@Component
public final class IncrementalFactory implements HarqFactory {
    private static final Parameter<Integer> ROUNDS = Parameter.integer(
                    "rounds",
                    "transmissions at most, the first included (default: all that the code has)",
                    1,
                    Schedule.MAX_ROUNDS)
            .optional();

    @Override
    public String name() {
        return "incremental";
    }

    @Override
    public String summary() {
        return "Every round sends new bits: the next redundancy version, or a deep polar code's next inner layer";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ROUNDS, Schedule.ACK);
    }

    @Override
    public Harq create(Code code, Arguments arguments) {
        IncrementalRedundancy redundancy = code.view(IncrementalRedundancy.class)
                .orElseThrow(() -> new BadInputException("this code has no further bits to send; use chase"));
        List<Integer> lengths = redundancy.roundLengths();
        int rounds = arguments.find(ROUNDS).orElse(lengths.size());
        if (rounds > lengths.size()) {
            throw new BadInputException(
                    "rounds is " + rounds + ", but this code has bits for " + lengths.size() + "; ask for fewer");
        }
        List<Integer> starts = new ArrayList<>();
        for (int round = 0, start = 0; round < rounds; start += lengths.get(round++)) {
            starts.add(start);
        }
        return new Schedule(
                redundancy.lengthened(rounds), starts, lengths.subList(0, rounds), Schedule.ideal(code, arguments));
    }
}
