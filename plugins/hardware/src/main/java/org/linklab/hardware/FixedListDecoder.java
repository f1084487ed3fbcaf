package org.linklab.hardware;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.polar.PolarStructure;

/** Gives the best final path that passes the checks, or else the best path, marked as failed. */
final class FixedListDecoder extends FrameDecoder {
    private final PolarStructure code;
    private final Circuit circuit;
    private final Search search;
    private final Map<Counter, Long> costs = new LinkedHashMap<>();
    private final int[] freeInputs;
    private final long[] inputs;
    private final long[] data;
    private final long[] expected;

    FixedListDecoder(PolarStructure code, Circuit circuit, Search search) {
        this.code = code;
        this.circuit = circuit;
        this.search = search;
        Cost.of(code, circuit).forEach((name, value) -> costs.put(newCounter(name), value));
        inputs = new long[code.matching().length()];
        freeInputs = IntStream.range(0, inputs.length).filter(code::isFree).toArray();
        data = new long[code.messageBits() + code.check().bits()];
        expected = new long[data.length];
    }

    @Override
    protected boolean decodeFrame(float[] received, byte[] message) {
        costs.forEach(this::count);
        List<BitSet> paths = search.run(circuit.load(code.matching(), received));
        boolean valid = paths.stream().anyMatch(this::read);
        if (!valid) {
            read(paths.get(0));
        }
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) (data[i] & 1);
        }
        return valid;
    }

    /** Reads a path's data, and returns whether they pass the checks. */
    private boolean read(BitSet path) {
        for (int input : freeInputs) {
            inputs[input] = path.get(input) ? -1 : 0;
        }
        code.readData(inputs, data);
        System.arraycopy(data, 0, expected, 0, data.length);
        code.check().append(expected, code.messageBits());
        return Arrays.equals(data, expected);
    }
}
