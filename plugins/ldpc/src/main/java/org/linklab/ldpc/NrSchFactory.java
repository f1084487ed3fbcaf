package org.linklab.ldpc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** The shared channels of NR (3GPP TS 38.212, 6.2 and 7.2). A scheme and its resources may stand for the sizes. */
@Component(service = CodeFactory.class)
public final class NrSchFactory extends NrFactory {
    private static final int MOST_PAYLOAD = 60_000;
    private static final Parameter<Integer> A = Parameter.integer(
                    "a", "Payload bits, without the CRC; or give mcs and rb", 1, MOST_PAYLOAD)
            .optional();
    private static final Parameter<Integer> G =
            Parameter.integer("g", "Bits sent, over all blocks", 1, MAX_SENT).optional();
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
    private static final Parameter<Integer> LAYERS = Parameter.integer(
                    "layers", "The layers that the bits are spread over (default: 1)", 1, 4)
            .optional();
    private static final Parameter<Integer> LBRM = Parameter.integer(
                    "lbrm", "TBS_LBRM, which limits the circular buffer (default: no limit)", 1, 10_000_000)
            .optional();
    private static final Parameter<Integer> MCS = Parameter.integer(
                    "mcs",
                    "The modulation and coding scheme, which with rb sets a, g, qm, rate and the default modulator",
                    0,
                    31)
            .optional();
    private static final Parameter<Integer> TABLE = Parameter.integer(
                    "table", "With mcs: 1 for up to 64-QAM, 2 for 256-QAM, 3 for low rates (default: 1)", 1, 3)
            .optional();
    private static final Parameter<Integer> RB =
            Parameter.integer("rb", "With mcs: the resource blocks", 1, 275).optional();
    private static final Parameter<Integer> SYMBOLS = Parameter.integer(
                    "symbols", "With mcs: the OFDM symbols (default: 14)", 1, 14)
            .optional();
    private static final Parameter<Integer> DMRS = Parameter.integer(
                    "dmrs",
                    "With mcs: the DM-RS elements in a resource block, empty ones included (default: 12)",
                    0,
                    144)
            .optional();
    private static final Parameter<Integer> OVERHEAD = Parameter.integer(
                    "overhead",
                    "With mcs: further elements of a resource block that the payload's size leaves out (default: 0)",
                    0,
                    18)
            .optional();
    private static final Parameter<String> SCALING = Parameter.choice(
                    "scaling", "With mcs: the factor of the payload's size (default: 1)", "1", "0.5", "0.25")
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
        return List.of(A, G, RV, QM, RATE, LAYERS, LBRM, MCS, TABLE, RB, SYMBOLS, DMRS, OVERHEAD, SCALING);
    }

    @Override
    public List<String> examples() {
        return List.of("a=64,g=160", "mcs=4,rb=2");
    }

    private static Optional<Allocation> allocation(Arguments arguments) {
        if (arguments.find(MCS).isEmpty()) {
            if (Stream.of(TABLE, RB, SYMBOLS, DMRS, OVERHEAD, SCALING).anyMatch(arguments::isWritten)) {
                throw new BadInputException(
                        "table, rb, symbols, dmrs, overhead and scaling go with a scheme; add mcs=, or give a= and g= alone");
            }
            return Optional.empty();
        }
        return Optional.of(new Allocation(
                Mcs.of(arguments.find(TABLE).orElse(1), arguments.get(MCS)),
                arguments.get(RB),
                arguments.find(SYMBOLS).orElse(14),
                arguments.find(DMRS).orElse(12),
                arguments.find(OVERHEAD).orElse(0),
                arguments.find(LAYERS).orElse(1),
                arguments.find(SCALING).map(Double::parseDouble).orElse(1.0)));
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return allocation(given).map(allocation -> sizes(allocation, given)).orElse(Map.of());
    }

    /** The user may give another g, for resources that rb, symbols and dmrs do not describe. */
    private static Map<String, String> sizes(Allocation allocation, Arguments given) {
        if (allocation.sent() > MAX_SENT || allocation.payload() > MOST_PAYLOAD) {
            double most = Math.min((double) MAX_SENT / allocation.sent(), 0.98 * MOST_PAYLOAD / allocation.payload());
            throw new BadInputException("rb=" + allocation.blocks() + " carries " + allocation.payload() + " bits in "
                    + allocation.sent() + ", but the limits are " + MOST_PAYLOAD + " in " + MAX_SENT + "; take rb="
                    + (int) (most * allocation.blocks()) + " or fewer");
        }
        Map<String, String> sizes = Map.of(
                A.name(),
                Integer.toString(allocation.payload()),
                G.name(),
                Integer.toString(allocation.sent()),
                QM.name(),
                Integer.toString(allocation.mcs().bitsPerSymbol()),
                RATE.name(),
                Numbers.format(allocation.mcs().rate()));
        for (Parameter<?> fixed : List.of(A, QM, RATE)) {
            if (given.isWritten(fixed)
                    && !Objects.equals(
                            sizes.get(fixed.name()), given.resolved().values().get(fixed.name()))) {
                throw new BadInputException(
                        "mcs sets " + fixed.name() + "=" + sizes.get(fixed.name()) + "; leave one of them out");
            }
        }
        return sizes;
    }

    @Override
    public Code create(Arguments arguments) {
        int payload = arguments.get(A);
        int sent = arguments.get(G);
        int bitsPerSymbol = Integer.parseInt(arguments.get(QM));
        int layers = arguments.find(LAYERS).orElse(1);
        int step = bitsPerSymbol * layers;
        if (sent % step != 0) {
            throw new BadInputException("g=" + sent + " is not a whole number of symbols of qm=" + bitsPerSymbol
                    + " bits" + (layers > 1 ? " on " + layers + " layers" : "") + "; the next is g="
                    + (sent / step + 1) * step);
        }
        Optional<Integer> limit = arguments.find(LBRM);
        if (limit.isPresent() && limit.get() < payload) {
            throw new BadInputException("lbrm=" + limit.get()
                    + " is the largest payload that the buffer is made for, so it must be at least a=" + payload);
        }
        Optional<Allocation> allocation = allocation(arguments);
        if (arguments.find(RATE).isEmpty()) {
            BorderRate.doubt(payload, sent, bitsPerSymbol).ifPresent(arguments::warn);
        }
        return checked(
                arguments,
                "g",
                sent,
                step,
                g -> new NrLdpcCode(
                        TransportBlock.of(payload, arguments.find(RATE).orElse((double) payload / g)),
                        new Selection(g, bitsPerSymbol, layers, limit),
                        List.of(arguments.get(RV)),
                        allocation));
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
        if (arguments.find(MCS).isPresent()) {
            arguments.warn("mcs=" + arguments.get(MCS) + " is for " + qm + " bits in a symbol, but the modulator sends "
                    + bits + "; leave the modulator or its mapper out, and it follows mcs");
            return;
        }
        int sent = arguments.get(G);
        int fitting = standard ? bits : 1;
        arguments.warn("qm=" + qm + " orders the bits for another modulator than this one, which sends " + bits
                + " in a symbol; write qm=" + fitting + (sent % fitting == 0 ? "" : ",g=" + sent / fitting * fitting)
                + (qm == 1 ? "" : ", or use the modulator " + (qm == 2 ? "qpsk" : "qam:order=" + (1 << qm))));
    }
}
