package org.linklab.polarcodes;

import java.util.Map;
import java.util.function.Supplier;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarAdvice;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.RateMatching;

/** What the factories of polar and CA-polar codes share. */
abstract class PolarFamily implements CodeFactory {
    static final Parameter<String> INFO = PolarParameters.INFO;
    static final Parameter<Boolean> SYSTEMATIC = Parameter.onOff(
                    "systematic", "make the message appear in the codeword, at the information positions")
            .withDefault(false);

    @Override
    public final Map<String, String> derivedDefaults(Arguments given) {
        return PolarParameters.lengthAndProfileDefaults(given, INFO, "5g");
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        PolarAdvice.review(arguments, chain);
    }

    static Code create(Arguments arguments, Crc crc) {
        int length = PolarParameters.length(arguments);
        int k = arguments.get(PolarParameters.K);
        RateMatching matching = PolarParameters.matching(arguments, length, k, crc.bits());
        int[] information = PolarParameters.informationSet(arguments, INFO, matching, k, crc.bits());
        Supplier<int[]> order = () -> PolarParameters.givesSet(arguments, INFO)
                ? information
                : PolarParameters.profile(arguments, length, (double) k / length)
                        .order(matching);
        Code code = StaticPolarCode.of(information, crc, matching, arguments.get(SYSTEMATIC), order);
        // With no CRC, repeating surely gains only for a thirty-second of the bits or less.
        return PolarAdvice.checkLength(arguments, code, crc.bits() > 0 || 64 * matching.sent() <= 33 * length);
    }
}
