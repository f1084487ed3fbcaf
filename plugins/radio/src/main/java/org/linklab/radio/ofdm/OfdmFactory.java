package org.linklab.radio.ofdm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Inner;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Shape;
import org.linklab.api.Spec;
import org.linklab.api.Waveform;
import org.linklab.api.radio.EstimatorFactory;
import org.linklab.radio.Numerology;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link Ofdm}. */
@Component
public final class OfdmFactory implements ModulatorFactory {
    private static final Parameter<Spec> MAPPER = Parameter.component(
                    "mapper", "The constellation", ModulatorFactory.class)
            .withDefault(Spec.parse("qpsk"));
    private static final Parameter<Double> SCS = Parameter.number(
                    "scs", "The spacing of the subcarriers, in kHz", 1, 1920)
            .withDefault(30.0);
    private static final Parameter<Integer> RB = Parameter.integer(
                    "rb",
                    "Resource blocks of 12 subcarriers (default: the fewest that hold the codeword)",
                    1,
                    GridRule.MOST_BLOCKS)
            .optional();
    private static final Parameter<Integer> SYMBOLS = Parameter.integer(
                    "symbols",
                    "OFDM symbols (default: 2 for pdcch and pucch2, else the fewest of a slot that hold the codeword)",
                    1,
                    GridRule.MOST_SYMBOLS)
            .optional();
    private static final Parameter<String> PILOTS = Parameter.choice(
                    "pilots",
                    "Their pattern (default: comb2-data, or comb2-empty for two layers)",
                    PilotPattern.words())
            .optional();
    private static final Parameter<String> PILOT_SYMBOLS = Parameter.text(
                    "pilot-symbols",
                    "The symbols with pilots, counted from 0 (default: all for pdcch and pucch2, else 2+11 in a slot)")
            .optional();
    private static final Parameter<Integer> LAYERS = Parameter.integer(
                    "layers", "Layers, each on its own transmit antenna", 1, 2)
            .withDefault(1);
    private static final Parameter<Spec> ESTIMATOR = Parameter.component(
                    "estimator", "The channel estimator", EstimatorFactory.class)
            .withDefault(Spec.parse("lmmse"));
    private static final Parameter<Integer> BUNDLE = Parameter.integer(
                    "bundle", "Resource blocks that are estimated together (default: all)", 1, GridRule.MOST_BLOCKS)
            .optional();

    @Override
    public String name() {
        return "ofdm";
    }

    @Override
    public String summary() {
        return "OFDM around any mapper, with pilots, channel estimation, one or two layers, and an LMMSE equaliser";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAPPER, SCS, RB, SYMBOLS, PILOTS, PILOT_SYMBOLS, LAYERS, ESTIMATOR, BUNDLE);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return Map.of(PILOTS.name(), (given.get(LAYERS) > 1 ? PilotPattern.COMB2_EMPTY : PilotPattern.COMB2_DATA).word);
    }

    @Override
    public Modulator create(Arguments arguments) {
        Modulator mapper = arguments.modulator(MAPPER);
        int bits = mapper.bitsPerSymbol();
        if (!mapper.usesGains()
                || !mapper.needs().isEmpty()
                || !mapper.waveform(bits).equals(new Waveform(bits, Shape.of(mapper.kind(), 1), 1))) {
            throw new BadInputException(
                    "the mapper must send one symbol for each label, and heed gains, as qpsk and qam do");
        }
        GridRule rule = new GridRule(
                1e3 * arguments.get(SCS),
                arguments.find(RB),
                arguments.find(SYMBOLS),
                PilotPattern.named(arguments.get(PILOTS)),
                arguments.find(PILOT_SYMBOLS).map(text -> pilotSymbols(arguments, text)),
                arguments.get(LAYERS));
        Inner<EstimatorFactory> estimator = arguments.component(ESTIMATOR, EstimatorFactory.class);
        return new Ofdm(
                mapper,
                rule,
                Numerology.BLOCK * arguments.find(BUNDLE).orElse(GridRule.MOST_BLOCKS),
                grid -> {
                    try {
                        return estimator.factory().create(estimator.arguments(), grid);
                    } catch (BadInputException e) {
                        throw e.at("estimator=(" + estimator.factory().name() + ")");
                    }
                },
                arguments::warn);
    }

    private static List<Integer> pilotSymbols(Arguments arguments, String text) {
        try {
            int[] symbols = arguments.indices(text, GridRule.MOST_SYMBOLS);
            if (symbols.length == 0) {
                throw new BadInputException("name at least one, as in 2+11");
            }
            return Arrays.stream(symbols).sorted().boxed().toList();
        } catch (BadInputException e) {
            throw e.at(PILOT_SYMBOLS.name());
        }
    }
}
