package org.linklab.deeppolar;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarPeerWork;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's list decoder with backpropagation parity check. Killing a clone that fails the inner layers' frozen bits
 * is the same as treating that input as a dynamic frozen bit, so the shared list engine does the work.
 */
@Component(service = DecoderFactory.class)
public final class SclBpcFactory implements DecoderFactory, PolarPeerWork {
    @Override
    public String name() {
        return "scl-bpc";
    }

    @Override
    public String summary() {
        return "List decoding of deep polar codes with backpropagation parity check; plain=on follows Algorithm 1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ListOptions.LIST, ListOptions.METRIC, ListOptions.SHORTCUTS, ListOptions.PLAIN);
    }

    @Override
    public Optional<String> refusal(Code code) {
        return code instanceof DeepPolarCode
                ? Optional.empty()
                : Optional.of("it needs the layers of a deep polar code");
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        DeepPolarCode deep = (DeepPolarCode) code;
        ListOptions options = ListOptions.of(arguments.get(ListOptions.LIST), arguments);
        return arguments.get(ListOptions.PLAIN)
                ? PolarDecoders.plainList(deep.structure(), options, new BackpropagationCheck(deep.layers()))
                : PolarDecoders.list(deep, options);
    }
}
