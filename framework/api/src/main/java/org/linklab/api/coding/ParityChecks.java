package org.linklab.api.coding;

import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The view of a code as the parity checks that define it, row for row as they were given. Belief propagation needs
 * these, because another matrix of the same code has another graph. The matrix may have punctured columns, which are
 * never sent, and a column may be sent more than once.
 */
@ConsumerType
public interface ParityChecks {
    /** Returns the view of a code that sends every column once, in order. */
    static ParityChecks of(SparseMatrix checks) {
        return () -> checks;
    }

    /** Returns H. Its rows need not be independent. */
    SparseMatrix checkMatrix();

    /** Returns, for each bit of the codeword, the column of H that it carries. */
    default int[] sentColumns() {
        return IntStream.range(0, checkMatrix().columns()).toArray();
    }

    /**
     * Returns, for each message bit, the column that holds it. If it is empty, the code is not systematic, and
     * {@link LinearCode#messageReader} gives the message from the sent columns.
     */
    default Optional<int[]> messageColumns() {
        return Optional.empty();
    }
}
