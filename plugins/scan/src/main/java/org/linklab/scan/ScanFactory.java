package org.linklab.scan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarStructure;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ScanDecoder}. */
@Component
public final class ScanFactory implements DecoderFactory {
    private static final Parameter<Integer> ITERATIONS =
            Parameter.integer("iterations", "Passes over the tree", 1, 1000).withDefault(4);

    @Override
    public String name() {
        return "scan";
    }

    @Override
    public String summary() {
        return "Soft cancellation: SC with soft output, for polar codes without dynamic frozen bits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ITERATIONS, ListOptions.METRIC);
    }

    @Override
    public Optional<String> refusal(Code code) {
        boolean fits = code.view(PolarStructure.class)
                .filter(polar -> polar.sent() == polar.matching().sent())
                .filter(polar -> IntStream.range(0, polar.matching().length())
                        .allMatch(i -> polar.isFree(i) || polar.parents(i).length == 0))
                .isPresent();
        return fits ? Optional.empty() : Optional.of("it needs one polar block whose frozen bits are constants");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new ScanDecoder(
                code.view(PolarStructure.class).orElseThrow(),
                arguments.get(ITERATIONS),
                arguments.get(ListOptions.METRIC).equals("exact"));
    }
}
