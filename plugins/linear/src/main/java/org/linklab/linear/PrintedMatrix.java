package org.linklab.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** Rows of zeros and ones: bare, or as MATLAB, Octave, NumPy, Magma, GAP and Sage print them. */
final class PrintedMatrix {
    private static final Pattern ASSIGNMENT = Pattern.compile("^\\w{1,40} ?:?= ?");
    private static final Pattern CONSTRUCTOR = Pattern.compile("(?i)^(np\\.)?matrix\\((GF\\(2\\), ?)?");
    /** Prompts, what MATLAB and Octave say of a type, Sage's dividing lines, and Excel's hint of the separator. */
    private static final Pattern IGNORED = Pattern.compile(
            "(>>?|gap>|sage:|octave:\\d+>)( .*)?|(\\w+ = )?GF\\(2\\) array\\.?" + "|Array elements =|\\[[-+]+]|sep=.?");

    private static final Pattern MATLAB_SIZE =
            Pattern.compile("(\\d{1,4})[x\u00d7](\\d{1,4}) \\w+ (array|matrix|row vector)");
    private static final Pattern COLUMNS = Pattern.compile("Columns? (\\d{1,4})(?: (?:through|and) (\\d{1,4}))?:?");
    private static final Pattern MAGMA_CODE =
            Pattern.compile("\\[(\\d{1,4}), ?(\\d{1,4})(?:, ?\\d+)?] .{0,200}[Cc]ode.{0,80} over GF\\(2\\).*");
    private static final Pattern KIND = Pattern.compile("(?i)(generator|parity[- ]check) matrix:?");
    private static final Pattern OCTAVE_NAME = Pattern.compile("(?m)^# name: ");
    private static final Pattern OCTAVE_BY_COLUMN = Pattern.compile("(?m)^# (ndims|nnz): ");
    private static final Pattern OPENING = Pattern.compile("(?m)^\\h*\\[");

    private final TextFile file;
    private final boolean parity;
    private final Consumer<String> warnings;
    /** Magma gives each row its own brackets, and folds it inside them. */
    private final boolean rowsInBrackets;

    /** The rows of the blocks of columns so far. */
    private final List<BitSet> matrix = new ArrayList<>();

    private final List<BitSet> block = new ArrayList<>();
    private BitSet row = new BitSet();
    private int filled;
    private int blockColumns;
    private int columns;
    private int depth;
    private long names;
    private int statedColumns;
    private int statedRows;
    private int statedBlockEnd;

    private PrintedMatrix(TextFile file, boolean parity, Consumer<String> warnings) {
        this.file = file;
        this.parity = parity;
        this.warnings = warnings;
        rowsInBrackets = OPENING.matcher(file.text()).results().limit(2).count() == 2
                && file.text().indexOf(';') < 0;
    }

    /** Reads a generator, or else parity checks. */
    static BitMatrix read(TextFile file, boolean parity, Consumer<String> warnings) {
        if (OCTAVE_BY_COLUMN.matcher(file.text()).find()) {
            throw new BadInputException(file.name() + " is in Octave's own text format; save it with -v7 or -ascii");
        }
        return new PrintedMatrix(file, parity, warnings).read();
    }

    private BitMatrix read() {
        for (TextFile.Line line : file.lines()) {
            try {
                if (!heading(line.text().replace('\u00a0', ' '))) {
                    entries(line.text());
                }
            } catch (BadInputException e) {
                throw e.at(line.place());
            }
        }
        try {
            endMatrix();
        } catch (BadInputException e) {
            throw e.at(file.name());
        }
        if (Math.max(names, OCTAVE_NAME.matcher(file.text()).results().count()) > 1) {
            warnings.accept(file.name()
                    + " names several matrices, and their rows were read as one; keep just one in the file");
        }
        return BitMatrix.of(columns, matrix);
    }

    /** Takes a line that says something of the matrix. Returns false for any other line. */
    private boolean heading(String text) {
        Matcher matcher = COLUMNS.matcher(text);
        if (matcher.matches()) {
            endBlock();
            if (Integer.parseInt(matcher.group(1)) != columns + 1) {
                throw new BadInputException(
                        "column " + (columns + 1) + " should come next; copy the whole of one matrix");
            }
            statedBlockEnd = Integer.parseInt(matcher.group(matcher.group(2) == null ? 1 : 2));
        } else if (matcher.usePattern(MATLAB_SIZE).matches()) {
            statedRows = Integer.parseInt(matcher.group(1));
            statedColumns = Integer.parseInt(matcher.group(2));
        } else if (matcher.usePattern(MAGMA_CODE).matches()) {
            statedColumns = Integer.parseInt(matcher.group(1));
            statedRows = Integer.parseInt(matcher.group(2));
        } else if (matcher.usePattern(KIND).matches()) {
            names++;
            if (matcher.group(1).equalsIgnoreCase("generator") == parity) {
                warnings.accept(file.name() + " was read as " + (parity ? "parity checks" : "a generator")
                        + ", but says '" + text + "'; if so, give it as " + (parity ? "generator=" : "parity="));
            }
        } else {
            return IGNORED.matcher(text).matches();
        }
        return true;
    }

    private void entries(String line) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        boolean named = depth == 0 && !line.startsWith("dtype") && assignment.find();
        names += named ? 1 : 0;
        String text = CONSTRUCTOR
                .matcher(named ? line.substring(assignment.end()) : line)
                .replaceFirst("")
                .replace("0*Z(2)", "0")
                .replace("Z(2)^0", "1")
                .replace('|', ' ');
        // On a line of their own, three dots are rows that NumPy left out.
        boolean continued = text.length() > 3 && text.endsWith("...") && (depth > 0 || text.startsWith("["));
        text = continued ? text.substring(0, text.length() - 3) : text;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ']' || (c == ';' && depth == 1)) {
                append(text.substring(start, i));
                endRow();
                start = i + 1;
            }
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        append(text.substring(start));
        // NumPy and GAP fold a long row over several lines, inside its inner brackets.
        if (!continued && depth < (rowsInBrackets ? 1 : 2)) {
            endRow();
        }
    }

    private void append(String text) {
        List<String> values = text.contains("dtype") ? List.of() : Tokens.split(text);
        for (String value : values) {
            if (value.equals(".") || value.equalsIgnoreCase("false") || value.equalsIgnoreCase("true")) {
                add(value.equalsIgnoreCase("true"));
            } else if ((value.length() == 1 || values.size() == 1)
                    && value.chars().allMatch(c -> c == '0' || c == '1')) {
                value.chars().forEach(c -> add(c == '1'));
            } else {
                add(entry(value));
            }
        }
    }

    private String advice() {
        String usual =
                "give every entry of a binary matrix and nothing else, and give an alist a name that ends in .alist";
        return IntegerRows.advice(file).orElse(usual);
    }

    private boolean entry(String value) {
        try {
            return Numbers.whole(value, 0, 1) == 1;
        } catch (BadInputException e) {
            throw new BadInputException("'" + Names.brief(value) + "' is not 0 or 1; " + advice(), e);
        }
    }

    private void add(boolean one) {
        if (columns + filled == MatrixFile.MAX_SIZE || block.size() == MatrixFile.MAX_SIZE) {
            throw new BadInputException("a matrix is limited to " + MatrixFile.MAX_SIZE + " rows and columns");
        }
        row.set(columns + filled++, one);
    }

    private void endRow() {
        if (filled == 0) {
            return;
        }
        if (!block.isEmpty() && filled != blockColumns) {
            throw new BadInputException("this row has " + filled + " entries, but the first has " + blockColumns);
        }
        blockColumns = filled;
        block.add(row);
        row = new BitSet();
        filled = 0;
    }

    private void endBlock() {
        endRow();
        columns += block.isEmpty() ? 0 : blockColumns;
        if ((statedBlockEnd > 0 && columns != statedBlockEnd) || (!matrix.isEmpty() && block.size() != matrix.size())) {
            throw new BadInputException("the block up to column " + statedBlockEnd
                    + " lacks entries or has too many; copy" + " the whole of one matrix");
        }
        for (int r = 0; r < matrix.size(); r++) {
            block.get(r).or(matrix.get(r));
        }
        matrix.clear();
        matrix.addAll(block);
        block.clear();
    }

    private void endMatrix() {
        if (depth != 0) {
            throw new BadInputException("a bracket is not closed; give a row of zeros and ones on each line");
        }
        endBlock();
        if (matrix.isEmpty()) {
            throw new BadInputException("it holds no matrix; give a row of zeros and ones on each line");
        }
        if (statedColumns > 0 && (statedColumns != columns || statedRows != matrix.size())) {
            throw new BadInputException("its heading asks for " + statedRows + " rows of " + statedColumns
                    + ", but it has " + matrix.size() + " of " + columns + "; copy the whole of one matrix");
        }
    }
}
