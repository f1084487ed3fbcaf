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

/** Successive cancellation list decoding. */
@Component(service = DecoderFactory.class)
public final class SclFactory extends TreeDecoderFactory implements TreeDecoding, PolarPeerWork {
    @Override
    public String name() {
        return "scl";
    }

    @Override
    public String summary() {
        return "Successive cancellation list decoding, aided by the code's CRC if it has one";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ListOptions.LIST, ListOptions.METRIC, ListOptions.SHORTCUTS, ListOptions.PLAIN);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        ListOptions options = ListOptions.of(arguments.get(ListOptions.LIST), arguments);
        return arguments.get(ListOptions.PLAIN)
                ? PolarDecoders.plainList(code, options)
                : PolarDecoders.list(code, options);
    }
}
