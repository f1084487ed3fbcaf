package org.linklab.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.LookAhead;
import org.linklab.api.NamedCounters;
import org.linklab.api.Observation;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.SoftOutput;
import org.linklab.kernel.ProgramFailure;

/** A decoder in a program. The blocks that it was shown ahead go to the program in one request. */
final class ProgramDecoder implements Decoder, LookAhead, NamedCounters, SoftOutput, Confidence, Probe {
    private static final int DEFAULT_BATCH = 256;
    private static final int MAX_BATCH_VALUES = 1 << 23;
    private static final double MAX_COUNT = 0x1p53;

    @SuppressWarnings("ArrayRecordComponent")
    private record Shown(float[] values, long frames, int firstRow) {}

    private final ProcessPool pool;
    private final ProcessPool.Setup setup;
    private final Code code;
    private final List<Counter> counters;
    private final Map<String, Decoder> inner;
    private final List<String> measurements;
    private final boolean soft;
    private final boolean confident;
    private final boolean usesGains;
    private final int blocksAhead;

    private final List<Shown> shown = new ArrayList<>();
    private int blocksShown;
    private int blocksTaken;
    private int rowsShown;
    private @Nullable Field batch;
    private @Nullable Message batchAnswer;
    private @Nullable ProgramFailure batchFailure;

    /** The answer for the block decoded last, and the row in it of each frame. */
    private Message answer = new Message();

    private final int[] rows = new int[Signal.FRAMES];

    ProgramDecoder(ProcessPool pool, ProcessPool.Setup setup, Code code, Map<String, Decoder> inner) {
        this.inner = inner;
        this.pool = pool;
        this.setup = setup;
        this.code = code;
        Message created = pool.create(setup);
        counters = ProgramFactory.names(created, "counters").stream()
                .map(Counter::new)
                .toList();
        measurements = ProgramFactory.names(created, "measurements");
        soft = created.on("soft");
        confident = created.on("confidence");
        usesGains = created.on("uses_gains");
        int frames = created.has("batch") ? created.whole("batch", 1, Integer.MAX_VALUE) : DEFAULT_BATCH;
        // Samples come with their variance and gains, which may differ from block to block.
        blocksAhead = code.kind() == SignalKind.BITS
                ? Math.max(1, Math.min(frames, MAX_BATCH_VALUES / code.length()) / Signal.FRAMES)
                : 1;
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        boolean lacking = (type == SoftOutput.class && !soft)
                || (type == Confidence.class && !confident)
                || (type == Probe.class && measurements.isEmpty())
                || (type == LookAhead.class && blocksAhead == 1);
        return lacking ? Optional.empty() : Decoder.super.ability(type);
    }

    @Override
    public int blocksAhead() {
        return blocksAhead;
    }

    @Override
    public void foresee(int place, Samples received, long frames) {
        if (place == 0) {
            blocksTaken = 0;
            rowsShown = 0;
            batchAnswer = null;
            batchFailure = null;
        }
        if (batch == null) {
            batch = new Field("received", Field.Type.FLOAT, blocksAhead * Signal.FRAMES, code.length());
        }
        if (place == shown.size()) {
            shown.add(new Shown(new float[received.values().length], 0, 0));
        }
        float[] copy = shown.get(place).values;
        System.arraycopy(received.values(), 0, copy, 0, copy.length);
        shown.set(place, new Shown(copy, frames, rowsShown));
        batch.putFrames(rowsShown, received, frames);
        rowsShown += Long.bitCount(frames);
        blocksShown = place + 1;
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        Shown next = blocksTaken < blocksShown ? shown.get(blocksTaken++) : null;
        if (next == null || next.frames != frames || !Arrays.equals(next.values, received.values())) {
            blocksShown = 0;
            decodeAlone(received, frames, decisions);
            return;
        }
        if (batchFailure == null) {
            try {
                if (batchAnswer == null) {
                    Field input = Objects.requireNonNull(batch).firstRows(rowsShown);
                    batchAnswer = ask(Message.to("decode").with(input), rowsShown);
                }
                take(batchAnswer, next.firstRow, frames, decisions);
                return;
            } catch (ProgramFailure e) {
                batchFailure = e;
            }
        }
        // Block by block, to find the frame. If none fails in this way, the batch's fault still counts.
        decodeAlone(received, frames, decisions);
        if (blocksTaken == blocksShown) {
            throw batchFailure;
        }
    }

    private void decodeAlone(Samples received, long frames, Decisions decisions) {
        Optional<ProgramFailure> failure = frames == 0 ? Optional.empty() : attempt(received, frames, decisions);
        if (failure.isEmpty()) {
            return;
        }
        long suspects = frames;
        while (Long.bitCount(suspects) > 1) {
            long upper = suspects;
            for (int i = Long.bitCount(suspects) / 2; i > 0; i--) {
                upper &= upper - 1;
            }
            if (attempt(received, suspects ^ upper, decisions).isPresent()) {
                suspects ^= upper;
            } else if (attempt(received, upper, decisions).isPresent()) {
                suspects = upper;
            } else {
                throw failure.get();
            }
        }
        throw failure.get().inFrame(Long.numberOfTrailingZeros(suspects));
    }

    private Optional<ProgramFailure> attempt(Samples received, long frames, Decisions decisions) {
        try {
            take(ask(ProgramFactory.about("decode", received, frames), Long.bitCount(frames)), 0, frames, decisions);
            return Optional.empty();
        } catch (ProgramFailure e) {
            return Optional.of(e);
        }
    }

    private Message ask(Message request, int count) {
        Message reply = pool.call(setup, request, new ProgramQueries(code, null, inner));
        reply.field("messages").shaped(count, code.messageBits());
        if (reply.has("failed")) {
            reply.field("failed").shaped(count, 1);
        }
        if (!counters.isEmpty()) {
            reply.field("counters").shaped(count, counters.size());
        }
        if (reply.has("measurements")) {
            reply.field("measurements").shaped(count, measurements.size());
        }
        if (confident) {
            reply.field("confidence").shaped(count, 1);
        }
        if (soft) {
            reply.field("message_llrs").shaped(count, code.messageBits());
            reply.field("code_llrs").shaped(count, code.length());
        }
        return reply;
    }

    private void take(Message reply, int firstRow, long frames, Decisions decisions) {
        answer = reply;
        reply.field("messages").getFrames(firstRow, decisions.messages(), frames);
        Field failed = reply.has("failed") ? reply.field("failed") : null;
        long failures = 0;
        int row = firstRow;
        for (long left = frames; left != 0; left &= left - 1, row++) {
            int frame = Long.numberOfTrailingZeros(left);
            rows[frame] = row;
            failures |= failed == null ? 0 : (long) failed.bit(row, 0) << frame;
            for (int i = 0; i < counters.size(); i++) {
                double count = reply.field("counters").get(row, i);
                if (count < 0 || count > MAX_COUNT || count != Math.rint(count)) {
                    throw new ProgramFailure("its counter " + counters.get(i).name() + " is " + count
                            + ", but a count is a whole number from 0 on");
                }
                counters.get(i).set(frame, (long) count);
            }
        }
        decisions.setFailures(failures);
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public double confidence(int frame) {
        return answer.field("confidence").get(rows[frame], 0);
    }

    @Override
    public void messageLlrs(int frame, float[] llrs) {
        copy(answer.field("message_llrs"), frame, llrs);
    }

    @Override
    public void codeLlrs(int frame, float[] llrs) {
        copy(answer.field("code_llrs"), frame, llrs);
    }

    @Override
    public List<String> measurements() {
        return measurements;
    }

    /** A decoder gives its measurements with its decisions, or else it is shown the frames. */
    @Override
    public void measure(Observation block, long frames, double[][] values) {
        if (!answer.has("measurements")) {
            new ProgramProbe(pool, setup, measurements).measure(block, frames, values);
            return;
        }
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            for (int i = 0; i < values.length; i++) {
                values[i][frame] = answer.field("measurements").get(rows[frame], i);
            }
        }
    }

    private void copy(Field field, int frame, float[] llrs) {
        for (int i = 0; i < field.columns(); i++) {
            llrs[i] = (float) field.get(rows[frame], i);
        }
    }

    @Override
    public boolean usesGains() {
        return usesGains;
    }

    @Override
    public void close() {
        pool.release(setup);
        inner.values().forEach(Decoder::close);
    }
}
