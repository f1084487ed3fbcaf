package org.linklab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** Rows of whole numbers, which are shifts or positions: bare, or as MATLAB, Python and LaTeX write a matrix. */
record IntegerRows(String file, List<int[]> rows) {
    private static final Pattern NAME = Pattern.compile("^(?!dtype)\\w{1,40} ?:?= ?|^sep=.?$");
    private static final Pattern ROW_END = Pattern.compile("[]}]|\\\\\\\\");
    private static final Pattern DTYPE = Pattern.compile("dtype ?= ?[\\w.]+");

    private static final Pattern CELLS = Pattern.compile("[-\\d .,;\t\"]*+");

    static IntegerRows read(TextFile file) {
        List<int[]> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int depth = 0;
        for (TextFile.Line line : file.lines()) {
            String text = DTYPE.matcher(NAME.matcher(line.text()).replaceFirst(""))
                    .replaceAll("")
                    .replace('&', ' ');
            boolean bracketed = depth > 0 || text.contains("[");
            depth += count(text, '[') - count(text, ']');
            // NumPy folds a long row inside its inner brackets, and MATLAB after three dots.
            boolean folded = depth > 1 || text.endsWith("...");
            String ended = ROW_END.matcher(text.replaceFirst("\\.{3}$", "")).replaceAll("\n");
            String[] parts = (bracketed ? ended.replace(';', '\n') : ended).split("\n", -1);
            try {
                for (int i = 0; i < parts.length; i++) {
                    row.addAll(Tokens.split(parts[i]));
                    if (!row.isEmpty() && (i + 1 < parts.length || !folded)) {
                        rows.add(row.stream().mapToInt(IntegerRows::entry).toArray());
                        row.clear();
                    }
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        if (depth != 0 || !row.isEmpty() || rows.isEmpty()) {
            throw new BadInputException(file.name() + " holds no whole matrix; give a row of numbers on each line");
        }
        return new IntegerRows(file.name(), rows);
    }

    /** An empty cell of a spreadsheet would vanish, and move the entries after it. Only an even margin may be empty. */
    static void refuseEmptyCells(TextFile file) {
        if (file.text().contains("[")) {
            return;
        }
        List<String> lines = file.text()
                .lines()
                .filter(line -> CELLS.matcher(line).matches() && line.chars().anyMatch(Character::isDigit))
                .toList();
        List<List<Boolean>> filled = lines.stream()
                .map(line -> Stream.of(line.split("[,;\t]", 0))
                        .map(cell -> !cell.isBlank())
                        .toList())
                .toList();
        if (filled.stream().map(cells -> cells.indexOf(true)).distinct().count() > 1
                || filled.stream()
                        .anyMatch(cells -> cells.lastIndexOf(false) > cells.indexOf(true)
                                && cells.lastIndexOf(false) < cells.lastIndexOf(true))) {
            throw new BadInputException(file.name() + " has empty cells; write -1 or a dash for each zero block");
        }
    }

    private static int count(String text, char wanted) {
        return (int) text.chars().filter(c -> c == wanted).count();
    }

    private static int entry(String text) {
        return BaseMatrix.isDash(text) ? -1 : (int) Numbers.whole(text, -1, SparseCode.MAX_SIZE);
    }

    private boolean isRectangle() {
        return rows.stream().allMatch(row -> row.length == rows.get(0).length);
    }

    private IntStream entries() {
        return rows.stream().flatMapToInt(Arrays::stream);
    }

    /** Says how to read a file that is no binary matrix, if its form tells what it may be. */
    static Optional<String> advice(TextFile file) {
        try {
            return Optional.of(read(file).readings()).filter(text -> !text.isEmpty());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private String readings() {
        int least = entries().min().orElse(0);
        int most = entries().max().orElse(0);
        boolean positions = most > 1
                && rows.stream().allMatch(row -> {
                    int[] listed = Arrays.stream(row).filter(value -> value > 0).toArray();
                    return Arrays.stream(listed).distinct().count() == listed.length;
                })
                && 2 * entries().distinct().count() > most;
        List<String> readings = new ArrayList<>();
        if (isRectangle() && (least < 0 || most > 1)) {
            readings.add("if it has the shifts of quasi-cyclic parity checks, add lifting=Z with the size of a block");
        }
        if (positions && (least >= 0 || !isRectangle())) {
            readings.add("if each line lists the columns in which a row has ones, add "
                    + (least == 0 && isRectangle() ? "indices-from=0 or 1" : "indices-from=" + (least > 0 ? 1 : 0)));
        }
        return String.join("; ", readings);
    }

    /** Takes each row as the positions of its ones. The number just below the first position is padding. */
    SparseMatrix asPositions(int first, int maxSize) {
        try {
            Entries entries = new Entries(rows.size(), entries().max().orElse(0) + 1 - first, maxSize);
            for (int r = 0; r < rows.size(); r++) {
                int[] row = rows.get(r);
                int end = row.length;
                while (end > 0 && row[end - 1] < first) {
                    end--;
                }
                for (int i = 0; i < end; i++) {
                    if (row[i] < first) {
                        throw new BadInputException("row " + (r + 1) + " lists " + row[i] + ", which is before the"
                                + " first position; check indices-from, and put padding at the end of a row");
                    }
                    entries.put(r, row[i] - first, 1);
                }
            }
            return entries.matrix();
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }
}
