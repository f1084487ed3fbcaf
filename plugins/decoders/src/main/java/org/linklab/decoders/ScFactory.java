package org.linklab.decoders;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarPeerWork;
import org.linklab.polar.TreeDecoding;
import org.osgi.service.component.annotations.Component;

/** Successive cancellation: a list of one. */
@Component(service = DecoderFactory.class)
public final class ScFactory extends TreeDecoderFactory implements TreeDecoding, PolarPeerWork {
    @Override
    public String name() {
        return "sc";
    }

    @Override
    public String summary() {
        return "Successive cancellation";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ListOptions.METRIC);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return PolarDecoders.list(
                code, new ListOptions(1, arguments.get(ListOptions.METRIC).equals("exact"), false));
    }

    @Override
    public int paths(Arguments arguments) {
        return 1;
    }
}
