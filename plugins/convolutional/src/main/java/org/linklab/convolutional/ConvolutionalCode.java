package org.linklab.convolutional;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.linklab.api.BadInputException;
import org.linklab.api.Encoder;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.MaximumLikelihood;
import org.linklab.api.coding.Trellis;
import org.linklab.convolutional.viterbi.ViterbiFactory;

/** A message and its CRC through a convolutional encoder, of whose outputs some are sent. */
final class ConvolutionalCode implements LinearCode, Trellis {
    private final int messageBits;
    private final Generators generators;
    private final Termination termination;
    private final Crc crc;
    private final int[] sent;
    private final Optional<Circulation> circulation;

    /** Makes a code. {@code selection} gives the sent outputs from the number of steps. */
    ConvolutionalCode(
            int messageBits, Generators generators, Termination termination, Crc crc, IntFunction<int[]> selection) {
        this.messageBits = messageBits;
        this.generators = generators;
        this.termination = termination;
        this.crc = crc;
        if (termination == Termination.TAIL_BITING && steps() < generators.memory()) {
            throw new BadInputException("tail-biting needs at least as many bits as the memory of "
                    + generators.memory() + "; take k=" + (generators.memory() - crc.bits()) + " or more");
        }
        circulation = termination == Termination.TAIL_BITING && generators.fedBack() != 0
                ? Optional.of(Circulation.of(generators, steps(), messageBits))
                : Optional.empty();
        sent = selection.apply(steps());
    }

    /** Returns whether distinct messages have distinct codewords. */
    boolean oneToOne() {
        return generator().reduced().rows() == messageBits;
    }

    @Override
    public int messageBits() {
        return messageBits;
    }

    @Override
    public int length() {
        return sent.length;
    }

    @Override
    public int checkBits() {
        return crc.bits();
    }

    @Override
    public Encoder newEncoder() {
        int memory = generators.memory();
        int count = generators.count();
        int[] taps = generators.taps().stream().mapToInt(Integer::intValue).toArray();
        long[] inputs = new long[messageBits + crc.bits()];
        // The register's first content, and then what enters it. A tail makes zeros enter.
        long[] cells = new long[memory + steps()];
        return (messages, codewords) -> {
            System.arraycopy(messages.words(), 0, inputs, 0, messageBits);
            crc.compute(inputs, 0, messageBits, inputs, messageBits);
            Arrays.fill(cells, 0, memory, 0);
            shiftIn(inputs, cells);
            if (circulation.isPresent()) {
                circulation.get().setStart(cells);
                shiftIn(inputs, cells);
            } else if (termination == Termination.TAIL_BITING) {
                System.arraycopy(cells, cells.length - memory, cells, 0, memory);
            }
            long[] out = codewords.bits().words();
            for (int i = 0; i < sent.length; i++) {
                out[i] = Generators.sum(taps[sent[i] % count], cells, sent[i] / count);
            }
        };
    }

    private void shiftIn(long[] inputs, long[] cells) {
        int memory = generators.memory();
        int fedBack = generators.fedBack();
        for (int step = 0; step < inputs.length; step++) {
            cells[memory + step] = inputs[step] ^ Generators.sum(fedBack, cells, step);
        }
    }

    @Override
    public String defaultDecoder() {
        if (crc.bits() > 0) {
            return "list-viterbi";
        }
        // Beyond this memory, the exact search tries so many start states that it is far slower for no visible gain.
        return termination == Termination.TAIL_BITING && generators.memory() > 8 ? "wava" : "viterbi";
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        ViterbiFactory viterbi = new ViterbiFactory();
        if (type == MaximumLikelihood.class
                && crc.bits() == 0
                && viterbi.refusal(this).isEmpty()) {
            MaximumLikelihood exact = () -> viterbi.create(this, viterbi.name());
            return Optional.of(type.cast(exact));
        }
        return LinearCode.super.view(type);
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("generators (octal)", generators.toString());
        if (generators.feedback() != 0) {
            properties.put("feedback (octal)", Integer.toOctalString(generators.feedback()));
        }
        properties.put("memory", Integer.toString(generators.memory()));
        properties.put("trellis", steps() + " steps of " + states() + " states");
        properties.put("crc", crc.toString());
        return properties;
    }

    @Override
    public int states() {
        return 1 << generators.memory();
    }

    @Override
    public int steps() {
        return messageBits + crc.bits() + (termination == Termination.ZERO ? generators.memory() : 0);
    }

    @Override
    public int outputsPerStep() {
        return generators.count();
    }

    @Override
    public int next(int state, int input) {
        return generators.next(state, input);
    }

    @Override
    public int outputs(int state, int input) {
        return generators.outputs(state, input);
    }

    @Override
    public Termination termination() {
        return termination;
    }

    @Override
    public Crc crc() {
        return crc;
    }

    @Override
    public int[] sentOutputs() {
        return sent.clone();
    }
}
