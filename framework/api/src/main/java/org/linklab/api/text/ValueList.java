package org.linklab.api.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;

/** The values of a list or a file in their order, each with its place for messages. */
public final class ValueList {
    /** The most values in one list. */
    public static final int MAX_VALUES = 1 << 18;

    private static final Pattern PLUS = Pattern.compile("(?<![eE])\\+");
    private static final Pattern ASSIGNMENT = Pattern.compile("^[A-Za-z]\\w{0,40} ?:?= ?");

    private final String name;
    private final List<Value> values;

    /**
     * A value.
     *
     * @param line its line in the file, or 0 if it was typed
     */
    private record Value(String text, int line) {}

    private ValueList(String name, List<Value> values) {
        this.name = name;
        this.values = values;
    }

    /** Splits a list that was typed as a parameter's value, at + and at the separators of {@link Numbers#split}. */
    public static ValueList parse(String name, String text) {
        List<Value> values = new ArrayList<>();
        add(text, 0, values);
        return new ValueList(name, values);
    }

    /** Splits a file. Its values may follow a name and an equals sign, as MATLAB prints them. */
    public static ValueList read(TextFile file) {
        List<Value> values = new ArrayList<>();
        for (TextFile.Line line : file.lines()) {
            try {
                String text = values.isEmpty() ? ASSIGNMENT.matcher(line.text()).replaceFirst("") : line.text();
                if (!text.matches("Columns? \\d+( (through|and) \\d+)?:?|sep=.?")) {
                    add(text, line.number(), values);
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        return new ValueList(file.name(), values);
    }

    private static void add(String text, int line, List<Value> values) {
        for (String value : Numbers.split(PLUS.matcher(text).replaceAll(" "))) {
            if (values.size() == MAX_VALUES) {
                throw new BadInputException("a list is limited to " + MAX_VALUES + " values");
            }
            values.add(new Value(value, line));
        }
    }

    /** Returns the name of the file or parameter. */
    public String name() {
        return name;
    }

    /** Returns the number of values. */
    public int size() {
        return values.size();
    }

    /** Returns a value as it was written. */
    public String text(int position) {
        return values.get(position).text();
    }

    /** Returns the line that a value stands on. */
    public int line(int position) {
        return values.get(position).line();
    }

    /** Returns the values at the positions that pass a test. */
    public ValueList only(IntPredicate positions) {
        return new ValueList(
                name,
                IntStream.range(0, size())
                        .filter(positions)
                        .mapToObj(values::get)
                        .toList());
    }

    /** Returns a value as a number. */
    public BigDecimal number(int position) {
        return at(position, Numbers::decimal);
    }

    /** Returns whether a value is this number. */
    public boolean is(int position, int number) {
        return number(position).compareTo(BigDecimal.valueOf(number)) == 0;
    }

    /** Returns whether indices of {@code count} things must be counted from 1: they hold that count, and no 0. */
    public boolean countsFromOne(int count) {
        return IntStream.range(0, size()).anyMatch(i -> is(i, count))
                && IntStream.range(0, size()).noneMatch(i -> is(i, 0));
    }

    /** Returns distinct indices of {@code count} things, from 0 even if the list {@link #countsFromOne}. */
    public int[] indices(int count) {
        int first = countsFromOne(count) ? 1 : 0;
        BitSet seen = new BitSet();
        int[] indices = new int[size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = at(i, text -> {
                int index = (int) Numbers.whole(text, first, count - 1L + first);
                if (seen.get(index)) {
                    throw new BadInputException("index " + index + " is listed twice; give each index once");
                }
                seen.set(index);
                return index - first;
            });
        }
        return indices;
    }

    private <T> T at(int position, Function<String, T> reader) {
        try {
            return reader.apply(text(position));
        } catch (BadInputException e) {
            throw e.at(line(position) == 0 ? name : name + ", line " + line(position));
        }
    }
}
