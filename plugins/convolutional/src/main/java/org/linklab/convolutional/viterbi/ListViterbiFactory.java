package org.linklab.convolutional.viterbi;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Counter;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link ListSearch}. */
@Component(service = DecoderFactory.class)
public final class ListViterbiFactory extends TrellisDecoderFactory {
    private static final long MOST_NODES = 1 << 23;
    private static final Parameter<Integer> LIST = Parameter.integer(
                    "list", "The most paths tried before a frame fails; each takes 36 bytes", 1, 1 << 20)
            .withDefault(1 << 18);

    /** Makes the factory. */
    public ListViterbiFactory() {
        super(MOST_NODES);
    }

    @Override
    public String name() {
        return "list-viterbi";
    }

    @Override
    public String summary() {
        return "Tries the paths of a trellis, best first, until one passes the CRC; ML unless the list runs out";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LIST);
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        Crc crc = code.view(Trellis.class).orElseThrow().crc();
        Branches trellis = branches(code);
        Counter paths = new Counter("paths");
        // A search ends after the first pass, so all lanes can share one.
        Search search = new ListSearch(trellis, crc, code.messageBits() + crc.bits(), arguments.get(LIST), paths);
        return new TrellisDecoder(code, trellis, Survivors.Keeps.METRICS, () -> search, paths);
    }
}
