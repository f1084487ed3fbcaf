package org.linklab.program;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Channel;
import org.linklab.api.ChannelFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.text.Names;
import org.linklab.kernel.ProgramFailure;

/** A program's channels. The operating point goes with each block, so one copy of the program serves a whole curve. */
final class ProgramChannels extends ProgramFactory implements ChannelFactory {

    ProgramChannels(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public List<Axis> axes() {
        return declaration.trait("axes", Axis.EBN0.key(), Axis.ESN0.key()).stream()
                .map(key -> Axis.valueOf(key.toUpperCase(Locale.ROOT)))
                .toList();
    }

    @Override
    public Optional<SignalKind> output(SignalKind input) {
        return declaration.trait("takes", "real", "complex").contains(word(input))
                ? Optional.of(input == SignalKind.BITS ? SignalKind.LLR : input)
                : Optional.empty();
    }

    @Override
    public boolean fades() {
        return declaration.trait("fades").contains("on");
    }

    @Override
    public Shape output(Arguments arguments, Shape input) {
        Shape shape = ChannelFactory.super.output(arguments, input);
        ProcessPool.Setup setup = setup(arguments);
        if (!pool.create(setup).on("shapes")) {
            return shape;
        }
        Message answer = pool.call(
                setup,
                Message.to("output")
                        .with("signal", word(input.kind()))
                        .with("streams", input.streams())
                        .with("length", input.length())
                        .with(
                                "facts",
                                input.facts().entrySet().stream()
                                        .map(Object::toString)
                                        .collect(Collectors.joining("\n"))));
        shape = shape.withStreams(answer.whole("streams", 1, MAX_SIZE, input.streams()))
                .withLength(answer.whole("length", 1, MAX_SIZE, input.length()));
        for (Map.Entry<String, String> side : pairs(answer.text("side")).entrySet()) {
            if (!side.getKey().matches("\\w{1,15}") || !side.getValue().matches("[1-9]\\d{0,6}")) {
                throw new ProgramFailure("its side information '" + Names.brief(side.toString())
                        + "' needs a name of up to 15 letters, and its number of values");
            }
            shape = shape.withSide(side.getKey(), Integer.parseInt(side.getValue()));
        }
        return shape;
    }

    @Override
    public Channel create(Arguments arguments, OperatingPoint point) {
        ProcessPool.Setup setup = setup(arguments);
        return new ProgramChannel(pool, setup, pool.create(setup), point, fades());
    }
}
