package org.linklab.boss;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ListDecoder}. */
@Component
public final class BossListFactory implements DecoderFactory {
    private static final Parameter<Integer> LIST =
            Parameter.integer("list", "The words kept in each block", 1, 1024).withDefault(4);

    @Override
    public String name() {
        return "boss-list";
    }

    @Override
    public String summary() {
        return "CRC-aided list decoding of BOSS codes";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LIST);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return BossMapFactory.unlessLayered(code);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new ListDecoder(code.view(BossCode.class).orElseThrow(), arguments.get(LIST));
    }
}
