package org.linklab.deeppolar;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link SoftAidedDecoder}. */
@Component
public final class SoftAidedFactory implements DecoderFactory {
    @Override
    public String name() {
        return "scl-ext";
    }

    @Override
    public String summary() {
        return "List decoding of extended deep polar codes, aided by the soft output of their blocks";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ListOptions.LIST, ListOptions.METRIC, ListOptions.SHORTCUTS);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code instanceof ExtendedCode
                ? Optional.empty()
                : Optional.of("it needs a deep polar code with extend=on");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new SoftAidedDecoder((ExtendedCode) code, ListOptions.of(arguments.get(ListOptions.LIST), arguments));
    }
}
