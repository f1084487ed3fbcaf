package org.linklab.ldpc;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Encoder;
import org.linklab.api.Parameter;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.osgi.service.component.annotations.Component;

/** The telecommand LDPC codes of CCSDS. H is 4 by 8 circulants of size n / 8, and the message comes first. */
@Component
public final class CcsdsFactory implements CodeFactory {
    private static final int NONE = -1;

    /** The shift of each circulant. Those on the diagonal have the identity added to them. */
    private static final Map<String, int[][]> SHIFTS = Map.of(
            "128",
            new int[][] {
                {7, 2, 14, 6, NONE, 0, 13, 0},
                {6, 15, 0, 1, 0, NONE, 0, 7},
                {4, 1, 15, 14, 11, 0, NONE, 3},
                {0, 1, 9, 13, 14, 1, 0, NONE}
            },
            "256",
            new int[][] {
                {31, 15, 25, 0, NONE, 20, 12, 0},
                {28, 30, 29, 24, 0, NONE, 1, 20},
                {8, 0, 28, 1, 29, 0, NONE, 21},
                {18, 30, 0, 30, 25, 26, 0, NONE}
            },
            "512",
            new int[][] {
                {63, 30, 50, 25, NONE, 43, 62, 0},
                {56, 61, 50, 23, 0, NONE, 37, 26},
                {16, 0, 55, 27, 56, 0, NONE, 43},
                {35, 56, 62, 11, 58, 3, 0, NONE}
            });

    private static final Parameter<String> N =
            Parameter.choice("n", "The length; the rate is 1/2", "128", "256", "512");

    @Override
    public String name() {
        return "ccsds-ldpc";
    }

    @Override
    public String summary() {
        return "CCSDS telecommand LDPC code: (128,64), (256,128) or (512,256)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N);
    }

    @Override
    public Code create(Arguments arguments) {
        int[][] shifts = Objects.requireNonNull(SHIFTS.get(arguments.get(N)));
        int n = Integer.parseInt(arguments.get(N));
        int size = n / 8;
        int[][] rows = new int[n / 2][];
        Arrays.setAll(rows, row -> {
            int[] blocks = shifts[row / size];
            IntStream ones = IntStream.range(0, blocks.length)
                    .filter(block -> blocks[block] != NONE)
                    .map(block -> block * size + (row + blocks[block]) % size);
            return IntStream.concat(ones, IntStream.of(row)).toArray();
        });
        SparseMatrix checks = SparseMatrix.of(n, rows);
        return new Telecommand(checks, checks.dense().dual().reduced());
    }

    private record Telecommand(SparseMatrix checkMatrix, BitMatrix generator) implements LinearCode, ParityChecks {
        @Override
        public int messageBits() {
            return generator.rows();
        }

        @Override
        public int length() {
            return generator.columns();
        }

        @Override
        public Optional<int[]> messageColumns() {
            return Optional.of(IntStream.range(0, messageBits()).toArray());
        }

        @Override
        public Encoder newEncoder() {
            return LinearCode.of(generator).newEncoder();
        }

        @Override
        public String defaultDecoder() {
            return "bp";
        }

        @Override
        public Map<String, String> properties() {
            return Map.of("circulant size", Integer.toString(length() / 8));
        }
    }
}
