package org.linklab.harq;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.Parameter;
import org.linklab.api.text.Numbers;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Extension}. */
@Component
public final class ExtensionFactory implements HarqFactory {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_BITS = 8192;
    private static final Parameter<String> BITS = Parameter.text(
                    "bits",
                    "the new bits of the second, third and later rounds, as in 128+64 (default: one more round, as long as the first)")
            .optional();
    private static final Parameter<Integer> LIST = Parameter.integer(
                    "design-list", "the list size that the rounds are designed for", 1, ListOptions.MAX_SIZE)
            .withDefault(8);

    @Override
    public String name() {
        return "extension";
    }

    @Override
    public String summary() {
        return "Incremental redundancy for any code with polar structure: each round extends it to a longer code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BITS, LIST, Schedule.ACK);
    }

    @Override
    public Harq create(Code code, Arguments arguments) {
        PolarStructure first = code.view(PolarStructure.class)
                .orElseThrow(() -> new BadInputException(
                        "this code is not one block with polar structure; use chase or incremental"));
        List<Integer> rounds =
                arguments.find(BITS).map(ExtensionFactory::lengths).orElse(List.of(code.length()));
        int total = code.length() + rounds.stream().mapToInt(Integer::intValue).sum();
        if (total > MOST_BITS) {
            throw new BadInputException(
                    "the rounds have " + total + " bits, but the limit is " + MOST_BITS + "; send fewer, or use chase");
        }
        Growth growth = new Growth(first, arguments.get(LIST));
        List<Code> codes = new ArrayList<>(List.of(code));
        Map<String, String> properties =
                new LinkedHashMap<>(Map.of("round 1", code.length() + " bits: the code as it stands"));
        for (int bits : rounds) {
            Growth.Step step = growth.add(bits);
            properties.put("round " + (codes.size() + 1), step.summary());
            codes.add(PolarCode.of(step.structure(), properties));
        }
        return new Extension(codes, first.sent() - first.matching().sent(), Schedule.ideal(code, arguments));
    }

    private static List<Integer> lengths(String text) {
        try {
            List<Integer> lengths = Numbers.split(text.replace('+', ' ')).stream()
                    .map(each -> (int) Numbers.whole(each, 1, MOST_BITS))
                    .toList();
            if (lengths.isEmpty() || lengths.size() >= MOST_ROUNDS) {
                throw new BadInputException("give 1 to " + (MOST_ROUNDS - 1)
                        + " lengths, one for each round after the first, as in 128+64");
            }
            return lengths;
        } catch (BadInputException e) {
            throw e.at(BITS.name());
        }
    }
}
