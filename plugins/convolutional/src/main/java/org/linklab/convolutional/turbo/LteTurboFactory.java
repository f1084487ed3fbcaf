package org.linklab.convolutional.turbo;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.Samples;
import org.linklab.api.SignalKind;
import org.linklab.api.Surroundings;
import org.linklab.lanes.MotherLlrs;
import org.linklab.lanes.Tables;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link TurboCode}. */
@Component
public final class LteTurboFactory implements CodeFactory {
    private static final int[][] INTERLEAVERS = Tables.read(LteTurboFactory.class, "lte-qpp.csv");
    private static final Parameter<Integer> K =
            Parameter.integer("k", "Message bits, one of the standard's 188 sizes; there is no CRC", 40, 6144);
    private static final Parameter<Integer> E = Parameter.integer(
                    "e",
                    "Bits sent after rate matching (default: the 3k + 12 bits of the mother code, step by step)",
                    1,
                    1 << 16)
            .optional();
    private static final Parameter<Integer> RV =
            Parameter.integer("rv", "The redundancy version; it needs e", 0, 3).withDefault(0);

    @Override
    public String name() {
        return "lte-turbo";
    }

    @Override
    public String summary() {
        return "LTE turbo code, with its rate matching";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(K, E, RV);
    }

    @Override
    public Code create(Arguments arguments) {
        int k = arguments.get(K);
        int version = arguments.get(RV);
        int row = (int) Arrays.stream(INTERLEAVERS).filter(each -> each[0] < k).count();
        int[] polynomial = INTERLEAVERS[row];
        if (polynomial[0] != k) {
            throw new BadInputException("LTE has no interleaver of size " + k + "; the nearest are k="
                    + INTERLEAVERS[row - 1][0] + " and k=" + polynomial[0]);
        }
        if (arguments.find(E).isEmpty()) {
            if (version != 0) {
                throw new BadInputException("rv belongs to rate matching; give e, the number of bits to send");
            }
            return new TurboCode(polynomial, 0, List.of());
        }
        int sent = arguments.get(E);
        IntFunction<TurboCode> codes = e -> new TurboCode(polynomial, e, List.of(version));
        if (sent >= k && selfDecodable(codes.apply(sent))) {
            return codes.apply(sent);
        }
        int fails = Math.max(sent, k - 1);
        int works = 3 * k + 12;
        while (works - fails > 1) {
            int middle = (fails + works) / 2;
            if (selfDecodable(codes.apply(middle))) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        if (sent < k) {
            throw new BadInputException(
                    "e=" + sent + " bits cannot carry k=" + k + " message bits; e=" + works + " is enough");
        }
        arguments.warn("from these " + sent + " bits alone, turbo cannot find the whole message even without noise; e="
                + works + " is enough");
        return codes.apply(sent);
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        if (arguments.find(E).isEmpty() && chain.bitsPerGain().orElse(1) >= 16 && !chain.reordered()) {
            arguments.warn("without e, the bits are sent step by step, so one fade takes many neighbours; write e="
                    + chain.code().length());
        }
    }

    /** Decodes the zero codeword without noise. A bit that the decoder does not find keeps an LLR of 0. */
    private static boolean selfDecodable(TurboCode code) {
        Samples clean = new Samples(SignalKind.LLR, code.length());
        Arrays.fill(clean.values(), 1);
        MotherLlrs llrs = new MotherLlrs(code.motherLength(), code.sent);
        llrs.load(clean, 1);
        Bcjr decoder = new MaxLog(code, 1, 1);
        decoder.decode(llrs, 0, TurboFactory.DEFAULT_ITERATIONS);
        return IntStream.range(0, code.messageBits()).allMatch(bit -> decoder.llr(bit, 0) > 0);
    }
}
