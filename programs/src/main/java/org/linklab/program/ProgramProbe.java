package org.linklab.program;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Observation;
import org.linklab.api.Probe;
import org.linklab.api.Signal;

/** Shows a program the frames that it is to measure. */
record ProgramProbe(ProcessPool pool, ProcessPool.Setup setup, List<String> measurements) implements Probe {
    /** Returns the probe that a new component has declared, if that is the ability that is asked for. */
    static <A> Optional<A> of(ProcessPool pool, ProcessPool.Setup setup, Message created, Class<A> type) {
        List<String> names = ProgramFactory.names(created, "measurements");
        return type != Probe.class || names.isEmpty()
                ? Optional.empty()
                : Optional.of(type.cast(new ProgramProbe(pool, setup, names)));
    }

    @Override
    public void measure(Observation block, long frames, double[][] values) {
        Signal sent = block.sent();
        Signal codewords = block.codewords();
        Field answer = pool.call(
                        setup,
                        ProgramFactory.about("measure", block.received(), frames)
                                .with("signal", ProgramFactory.word(sent.kind()))
                                .with("code_signal", ProgramFactory.word(codewords.kind()))
                                .with(Field.of("messages", block.messages(), frames))
                                .with(Field.of("codewords", codewords, frames))
                                .with(Field.of("sent", sent, frames))
                                .with(Field.of("llrs", block.decoderInput(), frames)))
                .field("measurements")
                .shaped(Long.bitCount(frames), measurements.size());
        int row = 0;
        for (long left = frames; left != 0; left &= left - 1, row++) {
            for (int i = 0; i < values.length; i++) {
                values[i][Long.numberOfTrailingZeros(left)] = answer.get(row, i);
            }
        }
    }
}
