package org.linklab.algebraic;

import java.math.BigInteger;
import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** The binary Golay codes. */
@Component
public final class GolayFactory implements CodeFactory {
    private static final BigInteger POLYNOMIAL = BigInteger.valueOf(0xC75);
    private static final Parameter<String> N = Parameter.choice(
                    "n", "The length; 24 adds an overall parity bit", "23", "24")
            .withDefault("24");

    @Override
    public String name() {
        return "golay";
    }

    @Override
    public String summary() {
        return "Golay code: (23,12) of distance 7, or (24,12) of distance 8";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N);
    }

    @Override
    public Code create(Arguments arguments) {
        return new CyclicCode(12, POLYNOMIAL, arguments.get(N).equals("24"), null, "ml");
    }
}
