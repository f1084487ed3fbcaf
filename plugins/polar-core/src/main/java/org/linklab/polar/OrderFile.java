package org.linklab.polar;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.api.text.ValueList;

/**
 * Reads a rate profile: indices in order of reliability, or a value for each input. They may stand alone, beside a
 * column that numbers the rows, or after the three header words of AFF3CT's {@code .pc} file.
 */
final class OrderFile {
    private static final int HEADER_WORDS = 3;
    /** One reading is clearly better than another if it has less than a quarter of its contradictions. */
    private static final int CLEAR = 4;

    /** What the numbers of a file mean. */
    enum Reading {
        BEST_FIRST("indices with the most reliable first"),
        WORST_FIRST("indices with the least reliable first"),
        HIGH_IS_GOOD("a value for each input, the greater the more reliable"),
        LOW_IS_GOOD("a value for each input, the smaller the more reliable");

        private final String meaning;

        Reading(String meaning) {
            this.meaning = meaning;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        static List<String> words() {
            return Stream.of(values()).map(Reading::word).toList();
        }

        static Reading of(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    private final ValueList values;
    private final int length;

    private OrderFile(ValueList values, int length) {
        this.values = values;
        this.length = length;
    }

    /** Returns the inputs with the most reliable first. There may be more of them than {@code length}. */
    static int[] read(TextFile file, int length, Optional<Reading> stated, Consumer<String> warnings) {
        ValueList all = withoutHeader(ValueList.read(file));
        if (all.size() == 0) {
            throw new BadInputException(file.name() + " lists 0 indices; list every input once");
        }
        boolean numbered = hasNumberedRows(all);
        OrderFile profile = new OrderFile(numbered ? all.only(i -> i % 2 == 1) : all, length);
        return stated.map(profile::order).orElseGet(() -> profile.unstated(numbered, warnings));
    }

    private static ValueList withoutHeader(ValueList all) {
        if (all.size() >= HEADER_WORDS && !isWord(all, 0) && isWord(all, 1)) {
            int count = all.size() - HEADER_WORDS;
            if (!all.text(0).equals(Integer.toString(count))) {
                throw new BadInputException(all.name() + " lists " + count + " indices, but its header says "
                        + Names.brief(all.text(0)) + "; list every input once");
            }
            return all.only(i -> i >= HEADER_WORDS);
        }
        boolean headed = IntStream.range(0, all.size())
                .takeWhile(i -> all.line(i) == all.line(0))
                .allMatch(i -> isWord(all, i));
        return headed ? all.only(i -> all.line(i) != all.line(0)) : all;
    }

    private static boolean isWord(ValueList all, int position) {
        return Character.isLetter(all.text(position).charAt(0));
    }

    /** Whether each line is a row's number, from 0 or 1, and one value. A plain list never repeats a number. */
    private static boolean hasNumberedRows(ValueList all) {
        int rows = all.size() / 2;
        if (rows < 2 || all.size() % 2 != 0) {
            return false;
        }
        int first = all.is(0, 1) ? 1 : 0;
        return IntStream.range(0, rows)
                        .allMatch(row -> all.line(2 * row) == all.line(2 * row + 1)
                                && (row == 0 || all.line(2 * row) > all.line(2 * row - 1))
                                && all.is(2 * row, first + row))
                && IntStream.range(0, rows)
                        .anyMatch(row -> !isWhole(all.number(2 * row + 1))
                                || all.number(2 * row + 1).compareTo(BigDecimal.valueOf(rows)) < 0);
    }

    private static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    /** A plain list from 0 is always best-first. Any other file is read in the way that fits polarisation. */
    private int[] unstated(boolean numbered, Consumer<String> warnings) {
        // Whole numbers that are no order are more likely a damaged one than values.
        boolean whole = IntStream.range(0, values.size()).allMatch(i -> isWhole(values.number(i)));
        Map<Reading, Integer> contradictions = new EnumMap<>(Reading.class);
        for (Reading reading : Reading.values()) {
            if (isOrder(reading) ? whole : !whole || values.size() == length) {
                contradictions.put(reading, InputOrder.contradictions(order(reading)));
            }
        }
        Map.Entry<Reading, Integer> fitting = Collections.min(contradictions.entrySet(), Map.Entry.comparingByValue());
        Reading best = fitting.getKey();
        if (whole && !numbered) {
            boolean doubtful = CLEAR * fitting.getValue() < InputOrder.contradictions(order(Reading.BEST_FIRST));
            Reading taken = doubtful && values.countsFromOne(values.size()) ? best : Reading.BEST_FIRST;
            if (doubtful) {
                warnings.accept(values.name() + " was read as " + taken.meaning
                        + (taken == best
                                ? ", counted from 1; add profile-as=" + best.word() + " to confirm it"
                                : ", but it looks like " + best.meaning + "; if so, add profile-as=" + best.word()));
            }
            return order(taken);
        }
        if (CLEAR * fitting.getValue() >= Collections.max(contradictions.values())) {
            throw new BadInputException(values.name() + " does not show which inputs are the reliable ones; add"
                    + " profile-as= with one of " + String.join(", ", Reading.words()));
        }
        return order(best);
    }

    private static boolean isOrder(Reading reading) {
        return reading == Reading.BEST_FIRST || reading == Reading.WORST_FIRST;
    }

    private int[] order(Reading reading) {
        int count = values.size();
        if (isOrder(reading)) {
            int[] indices = indices();
            return IntStream.range(0, count)
                    .map(i -> indices[reading == Reading.BEST_FIRST ? i : count - 1 - i])
                    .toArray();
        }
        if (count != length) {
            throw new BadInputException(values.name() + " has " + count + " values, but the transform has " + length
                    + " inputs; give one value for each");
        }
        List<BigDecimal> numbers =
                IntStream.range(0, count).mapToObj(values::number).toList();
        Comparator<Integer> rising = Comparator.comparing(numbers::get);
        // Printed values saturate at 0 or 1, so ties are common.
        return InputOrder.sorted(
                Arrays.stream(InputOrder.byPolarisationWeight(count)),
                reading == Reading.LOW_IS_GOOD ? rising : rising.reversed());
    }

    private int[] indices() {
        try {
            return values.indices(values.size());
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + " (if the file has a value for each input, add profile-as=high-is-good or"
                            + " profile-as=low-is-good)",
                    e);
        }
    }
}
