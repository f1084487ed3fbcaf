package org.linklab.composite;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.Spec;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ConcatenatedCode}. */
@Component
public final class ConcatCodeFactory implements CodeFactory, Presets {
    private static final Parameter<Spec> OUTER =
            Parameter.component("outer", "the code of the message", CodeFactory.class);
    private static final Parameter<Spec> INNER = Parameter.component(
            "inner", "the code that is sent; its k is the outer length, or a divisor of it", CodeFactory.class);

    @Override
    public String name() {
        return "concat";
    }

    @Override
    public String summary() {
        return "An outer code within an inner one";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(OUTER, INNER);
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset(
                "concat-64-26",
                "outer=(rm:m=5,r=3),inner=(polar:n=64,k=32)",
                "An extended Hamming code within a polar code"));
    }

    @Override
    public Code create(Arguments arguments) {
        return new ConcatenatedCode(arguments.code(OUTER), arguments.code(INNER));
    }
}
