package org.linklab.convolutional;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/**
 * Finds the state in which a recursive encoder both starts and ends. If N inputs lead from state 0 to state z, and A is
 * a step without input, that state s solves (I + A^N) s = z.
 */
final class Circulation {
    /** The rows of the inverse of I + A^N. */
    private final int[] inverse;

    private Circulation(int[] inverse) {
        this.inverse = inverse;
    }

    /** Refuses a number of steps for which some messages have no such state. */
    static Circulation of(Generators generators, int steps, int messageBits) {
        return solve(generators, steps).orElseThrow(() -> {
            String others = IntStream.of(-1, 1)
                    .filter(change -> messageBits + change > 0 && steps + change >= generators.memory())
                    .filter(change -> solve(generators, steps + change).isPresent())
                    .mapToObj(change -> "k=" + (messageBits + change) + " or ")
                    .collect(Collectors.joining());
            return new BadInputException("this recursive encoder cannot bite its tail in " + steps + " steps, because"
                    + " its feedback shares a factor with 1 + D^" + steps + "; take " + others + "termination=zero");
        });
    }

    /** Gauss-Jordan elimination. A row has the matrix in its low bits, and what becomes the inverse above them. */
    private static Optional<Circulation> solve(Generators generators, int steps) {
        int memory = generators.memory();
        long[] rows = new long[memory];
        for (int cell = 0; cell < memory; cell++) {
            int state = 1 << cell;
            for (int step = 0; step < steps; step++) {
                state = generators.next(state, 0);
            }
            for (int row = 0; row < memory; row++) {
                rows[row] |= (long) ((state ^ (1 << cell)) >> row & 1) << cell;
            }
            rows[cell] |= 1L << (memory + cell);
        }
        for (int cell = 0; cell < memory; cell++) {
            for (int row = cell + 1; row < memory && (rows[cell] >> cell & 1) == 0; row++) {
                rows[cell] ^= rows[row];
            }
            if ((rows[cell] >> cell & 1) == 0) {
                return Optional.empty();
            }
            for (int row = 0; row < memory; row++) {
                rows[row] ^= row != cell && (rows[row] >> cell & 1) != 0 ? rows[cell] : 0;
            }
        }
        return Optional.of(new Circulation(IntStream.range(0, memory)
                .map(row -> (int) (rows[row] >> memory))
                .toArray()));
    }

    /** Takes the cells of a pass from state 0, whose last ones are z, and puts s into the first ones. */
    void setStart(long[] cells) {
        for (int cell = 0; cell < inverse.length; cell++) {
            cells[cell] = Generators.sum(inverse[cell], cells, cells.length - inverse.length);
        }
    }
}
