package org.linklab.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linklab.api.Arguments;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.api.radio.PilotGrid;
import org.linklab.kernel.ProgramFailure;

/** A program's channel estimators. */
final class ProgramEstimators extends ProgramFactory implements EstimatorFactory {
    ProgramEstimators(Declaration declaration, ProcessPool pool) {
        super(declaration, pool);
    }

    @Override
    public ChannelEstimator create(Arguments arguments, PilotGrid grid) {
        ProcessPool.Setup setup = new ProcessPool.Setup(
                arguments,
                null,
                declaration
                        .create(arguments)
                        .with("symbols", grid.symbols())
                        .with("subcarriers", grid.subcarriers())
                        .with(places("pilot_symbols", grid.pilotSymbols()))
                        .with(places("pilot_subcarriers", grid.pilotSubcarriers()))
                        .with("noise_variance", grid.noiseVariance())
                        .with(
                                "facts",
                                grid.facts().entrySet().stream()
                                        .map(fact -> fact.getKey() + "=" + fact.getValue())
                                        .collect(Collectors.joining("\n"))));
        Message created = pool.create(setup);
        Optional<Field> stated = created.has("error_variance")
                ? Optional.of(created.field("error_variance").shaped(1, grid.elements()))
                : Optional.empty();
        return new ChannelEstimator() {
            @Override
            public void estimate(Samples pilots, Samples gains) {
                pool.call(setup, Message.to("estimate").with(Field.of("pilots", pilots, Signal.ALL_FRAMES)))
                        .field("gains")
                        .getBlock(gains);
            }

            @Override
            public double errorVariance(int element) {
                double variance = stated.map(field -> field.get(0, element)).orElse(grid.noiseVariance());
                if (variance < 0) {
                    throw new ProgramFailure("its error_variance is negative");
                }
                return variance;
            }
        };
    }

    private static Field places(String name, List<Integer> places) {
        return Field.of(
                name, places.size(), places.stream().mapToInt(Integer::intValue).toArray());
    }
}
