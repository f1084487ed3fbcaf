package org.linklab.linear;

import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

/**
 * The parity checks of a user's file.
 *
 * @param generator their {@link BitMatrix#dual}, in which the last one of each row is that row's alone
 */
record GivenChecks(SparseMatrix checkMatrix, BitMatrix generator) implements ParityChecks {
    @Override
    public Optional<int[]> messageColumns() {
        return Optional.of(IntStream.range(0, generator.rows())
                .map(row -> generator.row(row).length() - 1)
                .toArray());
    }
}
