package org.linklab.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.BlockDecoder;
import org.linklab.api.Code;
import org.linklab.api.Confidence;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.LookAhead;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SoftOutput;

/** Decodes the rows of one matrix, and gathers what the decoder says of each. */
public final class ArrayDecoding {
    private final Decoder decoder;
    private final Message request;
    private final Field input;
    private final Samples received;
    private final BlockDecoder blocks;
    private final Optional<Confidence> confidence;
    private final Optional<SoftOutput> soft;

    private final Message answer = new Message();

    public ArrayDecoding(Code code, Decoder decoder, Message request) {
        this.decoder = decoder;
        this.request = request;
        input = request.field("received");
        blocks = new BlockDecoder(code, decoder);
        received = blocks.newInput();
        if (request.has("noise_variance")) {
            received.setNoiseVariance(request.number("noise_variance"));
        }
        if (request.has("gains") && !decoder.usesGains()) {
            throw new BadInputException("it does not use gains; leave them out, or choose another decoder");
        }

        confidence = request.on("soft") ? decoder.ability(Confidence.class) : Optional.empty();
        soft = request.on("soft") ? decoder.ability(SoftOutput.class) : Optional.empty();
        if (request.on("soft") && confidence.isEmpty() && soft.isEmpty()) {
            throw new BadInputException("it has no soft output; leave soft out, or choose a decoder that has");
        }

        add("messages", Field.Type.BYTE, code.messageBits());
        add("failed", Field.Type.BYTE, 1);
        add("counters", Field.Type.DOUBLE, blocks.counters().size());
        answer.with("names", blocks.counters().stream().map(Counter::name).collect(Collectors.joining(" ")));
        confidence.ifPresent(any -> add("confidence", Field.Type.DOUBLE, 1));
        soft.ifPresent(any -> {
            add("message_llrs", Field.Type.FLOAT, code.messageBits());
            add("code_llrs", Field.Type.FLOAT, code.length());
        });
    }

    private void add(String name, Field.Type type, int columns) {
        answer.with(new Field(name, type, input.rows(), columns));
    }

    /** Returns the answer. {@code seen} is shown each block, with the number of its frames, before that is decoded. */
    public Message run(ObjIntConsumer<Samples> seen) {
        Optional<LookAhead> ahead = decoder.ability(LookAhead.class);
        int stretch = ahead.map(LookAhead::blocksAhead).orElse(1) * Signal.FRAMES;
        for (int start = 0; start < input.rows(); start += stretch) {
            int end = Math.min(input.rows(), start + stretch);
            for (int first = start; ahead.isPresent() && first < end; first += Signal.FRAMES) {
                ahead.get().foresee((first - start) / Signal.FRAMES, received, load(first));
            }
            for (int first = start; first < end; first += Signal.FRAMES) {
                long frames = load(first);
                seen.accept(received, Long.bitCount(frames));
                gather(first, frames, blocks.decode(received, frames));
            }
        }
        return answer;
    }

    private long load(int first) {
        long frames = Signal.firstFrames(input.rows() - first);
        if (frames != Signal.ALL_FRAMES) {
            Arrays.fill(received.values(), 0);
        }
        input.getFrames(first, received, frames);
        if (request.has("gains")) {
            request.field("gains").getGains(first, received, frames);
        }
        return frames;
    }

    private void gather(int first, long frames, Decisions decisions) {
        answer.field("messages").putFrames(first, decisions.messages(), frames);

        List<Counter> named = blocks.counters();
        Field failed = answer.field("failed");
        Field counters = answer.field("counters");
        for (int frame = 0; frame < Long.bitCount(frames); frame++) {
            failed.set(first + frame, 0, decisions.failed(frame) ? 1 : 0);
            for (int i = 0; i < named.size(); i++) {
                counters.set(first + frame, i, (double) named.get(i).get(frame));
            }
            if (confidence.isPresent()) {
                answer.field("confidence")
                        .set(first + frame, 0, confidence.get().confidence(frame));
            }
            if (soft.isPresent()) {
                copy(soft.get()::messageLlrs, frame, answer.field("message_llrs"), first + frame);
                copy(soft.get()::codeLlrs, frame, answer.field("code_llrs"), first + frame);
            }
        }
    }

    private static void copy(BiConsumer<Integer, float[]> source, int frame, Field target, int row) {
        float[] llrs = new float[target.columns()];
        source.accept(frame, llrs);
        for (int i = 0; i < llrs.length; i++) {
            target.set(row, i, llrs[i]);
        }
    }
}
