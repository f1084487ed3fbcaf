package org.linklab.api.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;

/** Reads and writes lists of distinct indices that start at 0. */
public final class IndexList {
    private static final Pattern LIST = Pattern.compile("(?i)(?:(?:np\\.)?array)?[-+\\d\\s,;\\[\\](){}]+");
    private static final Pattern PLUS = Pattern.compile("(?<![eE])\\+");

    private IndexList() {}

    /** Returns whether a value is a list, and not the name of a file. */
    public static boolean isList(String text) {
        return LIST.matcher(text).matches();
    }

    /** Reads indices below {@code bound}, joined by + or by any separator of {@link Numbers#split}. */
    public static int[] parse(String text, int bound) {
        Set<Integer> indices = new LinkedHashSet<>();
        add(text, bound, indices);
        return indices.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Reads the indices of a file, however they are spread over its lines. */
    public static int[] read(TextFile file, int bound) {
        Set<Integer> indices = new LinkedHashSet<>();
        for (TextFile.Line line : file.lines()) {
            try {
                add(line.text(), bound, indices);
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        return indices.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Writes indices as {@link #parse} reads them. */
    public static String format(int[] indices) {
        return Arrays.stream(indices).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static void add(String text, int bound, Set<Integer> indices) {
        for (String value : Numbers.split(PLUS.matcher(text).replaceAll(" "))) {
            if (Numbers.decimal(value).compareTo(BigDecimal.valueOf(bound)) == 0) {
                throw new BadInputException("index " + bound + " is past the end, so the list seems to count from 1;"
                        + " indices run from 0 to " + (bound - 1) + ", so subtract 1 from each");
            }
            int index = (int) Numbers.whole(value, 0, bound - 1);
            if (!indices.add(index)) {
                throw new BadInputException("index " + index + " is listed twice; give each index once, not a mask");
            }
        }
    }
}
