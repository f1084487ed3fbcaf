package org.linklab.convolutional.turbo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.linklab.api.Encoder;
import org.linklab.api.coding.IncrementalRedundancy;
import org.linklab.api.coding.LinearCode;
import org.linklab.convolutional.CircularBuffer;
import org.linklab.lanes.RedundancyVersions;

/**
 * The turbo code of LTE (3GPP TS 36.212, 5.1.3.2). The mother codeword is x, z, z' for each message bit, then three
 * steps x, z of the first encoder's tail, and then those of the second's.
 */
final class TurboCode implements LinearCode {
    /** For each encoder and step, tail included, the mother bit that is its input and the one that is its parity. */
    final int[][] inputs;

    final int[][] parities;

    /** For each encoder and step before the tail, the message bit that it reads. */
    final int[][] orders;

    final int[] sent;
    private final int[] polynomial;
    private final List<Integer> versions;

    /**
     * Makes a code.
     *
     * @param polynomial K, and the coefficients f1 and f2 of the interleaver
     * @param versions those that are sent, of {@code roundLength} bits each; none for the mother code as it is
     */
    TurboCode(int[] polynomial, int roundLength, List<Integer> versions) {
        this.polynomial = polynomial;
        this.versions = versions;
        int k = polynomial[0];
        orders = new int[][] {
            IntStream.range(0, k).toArray(),
            LongStream.range(0, k)
                    .mapToInt(i -> (int) ((polynomial[1] * i + polynomial[2] * i * i) % k))
                    .toArray()
        };
        inputs = new int[2][k + Constituent.TAIL];
        parities = new int[2][k + Constituent.TAIL];
        for (int encoder = 0; encoder < 2; encoder++) {
            for (int step = 0; step < k + Constituent.TAIL; step++) {
                int tail = 3 * k + 2 * (Constituent.TAIL * encoder + step - k);
                inputs[encoder][step] = step < k ? 3 * orders[encoder][step] : tail;
                parities[encoder][step] = step < k ? 3 * step + 1 + encoder : tail + 1;
            }
        }
        sent = versions.isEmpty()
                ? IntStream.range(0, motherLength()).toArray()
                : versions.stream()
                        .flatMapToInt(version ->
                                Arrays.stream(CircularBuffer.turbo(motherLength() / 3, version, roundLength)))
                        .toArray();
    }

    int motherLength() {
        return 3 * messageBits() + 4 * Constituent.TAIL;
    }

    @Override
    public int messageBits() {
        return polynomial[0];
    }

    @Override
    public int length() {
        return sent.length;
    }

    @Override
    public String defaultDecoder() {
        return "turbo";
    }

    @Override
    public Encoder newEncoder() {
        long[] mother = new long[motherLength()];
        return (messages, codewords) -> {
            encode(0, messages.words(), mother);
            encode(1, messages.words(), mother);
            long[] out = codewords.bits().words();
            for (int i = 0; i < out.length; i++) {
                out[i] = mother[sent[i]];
            }
        };
    }

    private void encode(int encoder, long[] message, long[] mother) {
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int step = 0; step < inputs[encoder].length; step++) {
            long x = step < message.length ? message[orders[encoder][step]] : s2 ^ s3;
            long feedback = x ^ s2 ^ s3;
            mother[inputs[encoder][step]] = x;
            mother[parities[encoder][step]] = feedback ^ s1 ^ s3;
            s3 = s2;
            s2 = s1;
            s1 = feedback;
        }
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        return type == IncrementalRedundancy.class && versions.size() == 1
                ? Optional.of(type.cast(new RedundancyVersions(
                        versions.get(0), length(), all -> new TurboCode(polynomial, length(), all))))
                : LinearCode.super.view(type);
    }

    @Override
    public Map<String, String> properties() {
        return Map.of("interleaver", "(" + polynomial[1] + " i + " + polynomial[2] + " i^2) mod " + messageBits());
    }
}
