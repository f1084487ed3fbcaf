package org.linklab.stages;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Parameter;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.api.text.Names;
import org.osgi.service.component.annotations.Component;

/** Leaves bits out, or repeats them, by a pattern that runs cyclically along the codeword. */
@Component
public final class PunctureFactory implements StageFactory {
    private static final Parameter<String> PATTERN =
            Parameter.text("pattern", "How often each bit is sent, as in 111001; it starts again at its end");

    @Override
    public String name() {
        return "puncture";
    }

    @Override
    public String summary() {
        return "Leaves out or repeats bits by a pattern; Eb/N0 follows the bits that are sent";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATTERN);
    }

    @Override
    public List<String> examples() {
        return List.of("pattern=111001", "pattern=12");
    }

    @Override
    public boolean reorders() {
        return false;
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        String text = arguments.get(PATTERN);
        // MATLAB and Python write a vector, whose entries must then be single digits too.
        boolean vector = text.matches("\\[?\\s*\\d(?:[,;\\s]++\\d)*+\\s*]?");
        if (!vector && !text.matches("\\d+")) {
            throw new BadInputException("pattern is '" + Names.brief(text)
                    + "'; write one row of digits in the order of the codeword's bits, as in 111001");
        }
        String pattern = text.replaceAll("\\D", "");
        if (pattern.length() > length) {
            arguments.warn("the pattern has " + pattern.length() + " digits but a frame has " + length
                    + " bits, so its end is not used");
        }
        return new Selection(IntStream.range(0, length)
                .flatMap(i -> IntStream.range(0, pattern.charAt(i % pattern.length()) - '0')
                        .map(copy -> i))
                .toArray());
    }
}
