package org.linklab.ldpc;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.osgi.service.component.annotations.Component;

/** The shared channels of NR (3GPP TS 38.212, 6.2 and 7.2), with one layer and a full buffer. */
@Component(service = CodeFactory.class)
public final class NrSchFactory extends NrFactory {
    private static final Parameter<Integer> A = Parameter.integer("a", "Payload bits, without the CRC", 1, 60_000);
    private static final Parameter<Integer> G = Parameter.integer("g", "Bits sent, over all blocks", 1, MAX_SENT);
    private static final Parameter<Integer> RV =
            Parameter.integer("rv", "The redundancy version", 0, 3).withDefault(0);
    private static final Parameter<String> QM = Parameter.choice(
                    "qm",
                    "Bits per symbol, for the interleaver; set it to match the modulator",
                    "1",
                    "2",
                    "4",
                    "6",
                    "8",
                    "10")
            .withDefault("1");
    private static final Parameter<Double> RATE = Parameter.number(
                    "rate", "The target rate, which chooses the base graph (default: a/g)", 0.001, 1)
            .optional();

    @Override
    public String name() {
        return "nr-sch";
    }

    @Override
    public String summary() {
        return "5G NR transport block: CRC, segmentation, LDPC, redundancy versions, interleaving";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A, G, RV, QM, RATE);
    }

    @Override
    public Code create(Arguments arguments) {
        int payload = arguments.get(A);
        int sent = arguments.get(G);
        int bitsPerSymbol = Integer.parseInt(arguments.get(QM));
        if (sent % bitsPerSymbol != 0) {
            throw new BadInputException("g=" + sent + " is not a whole number of symbols of qm=" + bitsPerSymbol
                    + " bits; the next is g=" + (sent / bitsPerSymbol + 1) * bitsPerSymbol);
        }
        if (arguments.find(RATE).isEmpty()) {
            BorderRate.doubt(payload, sent, bitsPerSymbol).ifPresent(arguments::warn);
        }
        return checked(
                arguments,
                "g",
                sent,
                bitsPerSymbol,
                g -> new NrLdpcCode(
                        TransportBlock.of(payload, arguments.find(RATE).orElse((double) payload / g)),
                        g,
                        bitsPerSymbol,
                        List.of(arguments.get(RV))));
    }

    /** The two bits of a QPSK symbol are equally strong, so qm=1 loses nothing there, nor behind an interleaver. */
    @Override
    public void review(Arguments arguments, Surroundings chain) {
        int qm = Integer.parseInt(arguments.get(QM));
        int bits = chain.bitsPerSymbol().orElse(qm);
        boolean standard = QM.choices().contains(Integer.toString(bits));
        if (qm == bits || (qm == 1 && (bits == 2 || !standard || chain.reordered()))) {
            return;
        }
        int sent = arguments.get(G);
        int fitting = standard ? bits : 1;
        arguments.warn("qm=" + qm + " orders the bits for another modulator than this one, which sends " + bits
                + " in a symbol; write qm=" + fitting + (sent % fitting == 0 ? "" : ",g=" + sent / fitting * fitting)
                + (qm == 1 ? "" : ", or use the modulator " + (qm == 2 ? "qpsk" : "qam:order=" + (1 << qm))));
    }
}
