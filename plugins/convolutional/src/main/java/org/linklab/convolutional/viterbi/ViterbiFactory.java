package org.linklab.convolutional.viterbi;

import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ExactSearch}. */
@Component(service = DecoderFactory.class)
public final class ViterbiFactory extends TrellisDecoderFactory {
    static final long MOST_NODES = 1 << 26;

    /** Makes the factory. */
    public ViterbiFactory() {
        super(MOST_NODES);
    }

    @Override
    public String name() {
        return "viterbi";
    }

    @Override
    public String summary() {
        return "Exact maximum likelihood on a trellis, tail-biting too";
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        warnOfUnusedCrc(code, arguments);
        Branches trellis = branches(code);
        return new TrellisDecoder(code, trellis, Survivors.Keeps.NO_MORE, () -> new ExactSearch(trellis));
    }
}
