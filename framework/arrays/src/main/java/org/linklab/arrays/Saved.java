package org.linklab.arrays;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A value in a file of arrays. */
public sealed interface Saved {
    /** Takes an entry of a matrix, whose row and column count from 0. */
    @FunctionalInterface
    interface Entry {
        void put(int row, int column, double value);
    }

    /**
     * Real numbers. A vector of NumPy is one row.
     *
     * @param entries reads them when asked, in any order; a sparse matrix leaves out its zeros
     */
    record Matrix(int rows, int columns, Consumer<Entry> entries) implements Saved {
        public long size() {
            return (long) rows * columns;
        }

        /** Returns all entries, row by row. The caller limits the size first. */
        public double[] values() {
            double[] values = new double[Math.toIntExact(size())];
            entries.accept((row, column, value) -> values[row * columns + column] += value);
            return values;
        }
    }

    /** A string. */
    record Text(String text) implements Saved {}

    /** The variables of a file, or the fields of a struct or of a record array, in their order. */
    record Fields(Map<String, Saved> byName) implements Saved {}

    /** A cell array, or an array of structs or of strings. */
    record Items(List<Saved> items) implements Saved {}

    /**
     * Something that is not read.
     *
     * @param reason completes a sentence that starts with its name, and says what to save instead
     */
    record Unread(String reason) implements Saved {}
}
