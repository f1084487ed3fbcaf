package org.linklab.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.WorkLimit;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarStructure;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link EnsembleDecoder}. */
@Component
public final class EnsembleFactory implements DecoderFactory {
    /** For one permutation of a block. */
    private static final double STEPS_PER_BIT = 10_000;

    private static final Parameter<Integer> SIZE =
            Parameter.integer("size", "permutations tried", 1, 1024).withDefault(8);
    private static final Parameter<Integer> DRAW = Parameter.integer(
                    "draw", "chooses the permutations, which are the same for every frame", 0, Integer.MAX_VALUE)
            .withDefault(1);

    @Override
    public String name() {
        return "ae-sc";
    }

    @Override
    public String summary() {
        return "Automorphism ensemble: SC on several permutations of the frame; the likeliest word wins";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, DRAW, ListOptions.METRIC);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code.view(PolarStructure.class)
                        .flatMap(Symmetries::of)
                        .filter(Symmetries::useful)
                        .isPresent()
                ? Optional.empty()
                : Optional.of(
                        "it needs a polar code with symmetries, such as rm, with no rate matching or dynamic frozen bits");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        PolarStructure structure = code.view(PolarStructure.class).orElseThrow();
        int size = arguments.get(SIZE);
        List<int[]> permutations = Symmetries.of(structure).orElseThrow().draw(size, new Random(arguments.get(DRAW)));
        double each = STEPS_PER_BIT * code.length();
        WorkLimit.require(
                each * permutations.size(),
                "at this length, take size=" + (int) (WorkLimit.MODEST_STEPS / each) + " or less");
        if (permutations.size() < size) {
            arguments.warn("this code has only " + permutations.size() + " permutations that SC tells apart, so size="
                    + size + " tries just those");
        }
        return new EnsembleDecoder(
                structure, permutations, arguments.get(ListOptions.METRIC).equals("exact"));
    }
}
