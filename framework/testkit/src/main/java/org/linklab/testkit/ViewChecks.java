package org.linklab.testkit;

import static org.linklab.testkit.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.coding.Trellis;

/** The rules for the views that a code offers to decoders: each must describe the words that its encoder sends. */
final class ViewChecks {
    /** Inverting a generator is cubic. */
    private static final long MAX_INVERTED_ENTRIES = 1 << 22;

    private final Code code;
    private final Bits messages;

    ViewChecks(Code code) {
        this.code = code;
        messages = Blocks.bits(Math.max(0, code.messageBits()), 1);
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        code.view(LinearCode.class)
                .filter(any -> (long) code.length() * code.messageBits() <= MAX_INVERTED_ENTRIES)
                .ifPresent(view -> checks.add(new Check("message of a codeword", () -> reader(view))));
        code.view(ParityChecks.class).ifPresent(view -> checks.add(new Check("parity checks", () -> parity(view))));
        code.view(Trellis.class).ifPresent(view -> checks.add(new Check("trellis", () -> trellis(view))));
        return checks;
    }

    private Bits codewords() {
        Bits codewords = new Bits(code.length());
        code.newEncoder().encode(Blocks.rotated(messages, 0).bits(), codewords);
        return codewords;
    }

    private void reader(LinearCode view) {
        Bits read = Blocks.bits(code.messageBits(), 2);
        view.messageReader().read(codewords(), read);
        require(Blocks.same(read, messages), "messageReader() does not give back the message of a codeword");
    }

    private void requirePlaces(int[] places, int count, int bound, String method) {
        require(
                places.length == count && Arrays.stream(places).allMatch(place -> place >= 0 && place < bound),
                method + " must give " + count + " indices from 0 to " + (bound - 1));
    }

    /** Punctured columns are filled in from checks that have one unknown, as far as that goes. */
    private void parity(ParityChecks view) {
        SparseMatrix checks = view.checkMatrix();
        Map<Integer, Long> known = new HashMap<>();
        place(view.sentColumns(), codewords(), checks, "sentColumns()", known);
        view.messageColumns().ifPresent(columns -> place(columns, messages, checks, "messageColumns()", known));
        for (int before = -1; before < known.size(); ) {
            before = known.size();
            for (int r = 0; r < checks.rows(); r++) {
                int[] row = checks.row(r);
                int[] open = Arrays.stream(row)
                        .filter(column -> !known.containsKey(column))
                        .toArray();
                long sum = Arrays.stream(row)
                        .mapToLong(column -> known.getOrDefault(column, 0L))
                        .reduce(0, (a, b) -> a ^ b);
                require(open.length > 0 || sum == 0, "your codewords do not meet row " + r + " of your parity checks");
                if (open.length == 1) {
                    known.put(open[0], sum);
                }
            }
        }
    }

    private void place(int[] columns, Bits bits, SparseMatrix checks, String method, Map<Integer, Long> known) {
        requirePlaces(columns, bits.length(), checks.columns(), method);
        for (int i = 0; i < columns.length; i++) {
            Long earlier = known.put(columns[i], bits.words()[i]);
            require(
                    earlier == null || earlier == bits.words()[i],
                    method + " puts two different bits in column " + columns[i]);
        }
    }

    private void trellis(Trellis view) {
        requirePlaces(view.sentOutputs(), code.length(), view.steps() * view.outputsPerStep(), "sentOutputs()");
        int dataSteps = code.messageBits() + view.crc().bits();
        require(dataSteps <= view.steps(), "your trellis has fewer steps than the message and the CRC have bits");
        Bits inputs = new Bits(dataSteps);
        System.arraycopy(messages.words(), 0, inputs.words(), 0, messages.length());
        view.crc().compute(inputs.words(), 0, messages.length(), inputs.words(), messages.length());
        Bits codewords = codewords();
        int starts = view.termination() == Trellis.Termination.TAIL_BITING ? view.states() : 1;
        for (int frame = 0; frame < 4; frame++) {
            TrellisWalk walk = new TrellisWalk(view, inputs, codewords, frame);
            require(
                    IntStream.range(0, starts).anyMatch(start -> walk.spells(0, start, start)),
                    "no path through your trellis, with the message as its inputs, gives your codeword");
        }
    }

    private static final class TrellisWalk {
        private final Trellis view;
        private final Bits inputs;
        private final int frame;
        private final int[] sentMask;
        private final int[] sentBits;

        TrellisWalk(Trellis view, Bits inputs, Bits codewords, int frame) {
            this.view = view;
            this.inputs = inputs;
            this.frame = frame;
            sentMask = new int[view.steps()];
            sentBits = new int[view.steps()];
            int[] places = view.sentOutputs();
            for (int i = 0; i < places.length; i++) {
                sentMask[places[i] / view.outputsPerStep()] |= 1 << (places[i] % view.outputsPerStep());
                sentBits[places[i] / view.outputsPerStep()] |=
                        codewords.get(frame, i) << (places[i] % view.outputsPerStep());
            }
        }

        private boolean fits(int step, int state, int input) {
            return (view.outputs(state, input) & sentMask[step]) == sentBits[step];
        }

        /** The inputs of the tail are not known, so both are tried. */
        boolean spells(int from, int first, int start) {
            int state = first;
            int step = from;
            for (; step < inputs.length(); step++) {
                if (!fits(step, state, inputs.get(frame, step))) {
                    return false;
                }
                state = view.next(state, inputs.get(frame, step));
            }
            if (step == view.steps()) {
                return state == start || view.termination() == Trellis.Termination.NONE;
            }
            return (fits(step, state, 0) && spells(step + 1, view.next(state, 0), start))
                    || (fits(step, state, 1) && spells(step + 1, view.next(state, 1), start));
        }
    }
}
