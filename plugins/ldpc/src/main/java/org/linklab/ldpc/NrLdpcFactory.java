package org.linklab.ldpc;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.osgi.service.component.annotations.Component;

/** The NR LDPC code of any size, as papers use it: one block, no CRC, redundancy version 0 and no interleaving. */
@Component(service = CodeFactory.class)
public final class NrLdpcFactory extends NrFactory {
    private static final Parameter<Integer> K = Parameter.integer("k", "Message bits", 12, 8448);
    private static final Parameter<Integer> N = Parameter.integer("n", "Bits sent", 1, MAX_SENT);

    @Override
    public String name() {
        return "nr-ldpc";
    }

    @Override
    public String summary() {
        return "Raw 5G NR LDPC code, as in papers and Sionna: one block and no CRC";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(K, N);
    }

    @Override
    public Code create(Arguments arguments) {
        int k = arguments.get(K);
        return checked(
                arguments,
                "n",
                arguments.get(N),
                1,
                n -> new NrLdpcCode(
                        TransportBlock.raw(k, (double) k / n), new Selection(n, 1), List.of(0), Optional.empty()));
    }
}
