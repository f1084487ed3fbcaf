package org.linklab.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Encoder;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

/** A code that is kept as its sparse parity checks, of whose columns some may be punctured. */
final class SparseCode implements LinearCode, ParityChecks {
    /** The most rows, and the most columns. */
    static final int MAX_SIZE = 1 << 16;

    private static final int MAX_ONES = 1 << 21;

    private final SparseMatrix checks;
    private final int[] sent;
    private final Triangulation triangulation;

    SparseCode(String file, SparseMatrix checks, int[] sent) {
        requireSparse(checks.ones(), file);
        this.checks = checks;
        this.sent = sent;
        triangulation = new Triangulation(checks);
        if (messageBits() == 0) {
            throw new BadInputException(file + " allows no word but zero; does it need transposed=on?");
        }
        SparseMatrix byColumn = checks.transposed();
        int[][] punctured = IntStream.range(0, checks.columns())
                .filter(column -> Arrays.binarySearch(sent, column) < 0)
                .mapToObj(byColumn::row)
                .toArray(int[][]::new);
        int lost = new Triangulation(SparseMatrix.of(checks.rows(), punctured).transposed()).freeColumns.length;
        if (lost > 0) {
            throw new BadInputException(file + " punctures so much that " + lost + " of its " + messageBits()
                    + " message bits never reach the channel; send more block columns, with a flag of 1");
        }
    }

    static void requireSparse(long ones, String file) {
        if (ones > MAX_ONES) {
            throw new BadInputException(
                    file + " has more than the limit of " + MAX_ONES + " ones; take a shorter or a sparser code");
        }
    }

    @Override
    public int messageBits() {
        return triangulation.freeColumns.length;
    }

    @Override
    public int length() {
        return sent.length;
    }

    @Override
    public Encoder newEncoder() {
        long[] word = new long[checks.columns()];
        Consumer<long[]> solver = triangulation.newSolver();
        return (messages, codewords) -> {
            for (int i = 0; i < messageBits(); i++) {
                word[triangulation.freeColumns[i]] = messages.words()[i];
            }
            solver.accept(word);
            Arrays.setAll(codewords.bits().words(), i -> word[sent[i]]);
        };
    }

    @Override
    public String defaultDecoder() {
        return "bp";
    }

    @Override
    public Map<String, String> properties() {
        return Map.of(
                "parity checks",
                checks.rows() + " x " + checks.columns() + " of rank " + (checks.columns() - messageBits())
                        + (sent.length < checks.columns()
                                ? ", with " + (checks.columns() - sent.length) + " columns punctured"
                                : ""));
    }

    @Override
    public SparseMatrix checkMatrix() {
        return checks;
    }

    @Override
    public int[] sentColumns() {
        return sent.clone();
    }

    @Override
    public Optional<int[]> messageColumns() {
        return Optional.of(triangulation.freeColumns.clone());
    }
}
