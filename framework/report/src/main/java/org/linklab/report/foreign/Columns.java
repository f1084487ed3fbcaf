package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** Works out from the headings which columns hold curves, and against which x. */
final class Columns {
    /**
     * The columns of a curve, or of several whose rows have names. An absent column is -1.
     *
     * @param name empty if the rows alone name it
     */
    record Source(int x, int bler, int frames, int errors, String name) {}

    private final Sheet sheet;
    private final Sheet.Row header;
    private final Axis wanted;
    private final boolean assume;
    private final List<Heading> headings;

    Columns(Sheet sheet, Axis wanted, boolean assume) {
        this.sheet = sheet;
        this.wanted = wanted;
        this.assume = assume;
        header = sheet.header();
        int width = header.cells().isEmpty()
                ? sheet.rows().get(0).cells().size()
                : header.cells().size();
        headings = IntStream.range(0, width)
                .mapToObj(column -> Heading.of(header.cell(column)))
                .toList();
        requireMatch();
    }

    /** A heading with a separator of its own shifts those after it, and leaves one over with no cell below it. */
    private void requireMatch() {
        int widest =
                sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        boolean leftOver = IntStream.range(widest, width())
                .anyMatch(column -> !header.cell(column).isEmpty());
        if (header.cells().stream().anyMatch(Heading::isUnit)
                || (leftOver && headings.subList(0, widest).contains(Heading.OTHER))) {
            throw Sheet.unmatched(sheet.file(), header);
        }
    }

    int width() {
        return headings.size();
    }

    /** Returns the first column with a heading, or -1. */
    int of(Heading heading) {
        return headings.indexOf(heading);
    }

    List<Integer> all(Predicate<Heading> test) {
        return IntStream.range(0, width())
                .filter(column -> test.test(headings.get(column)))
                .boxed()
                .toList();
    }

    List<Source> sources() {
        List<Integer> xs = all(Heading::isX);
        List<Integer> blers = all(Heading.BLER::equals);
        int x = chooseX(xs);
        List<Integer> rates = blers.size() == 1 ? blers : rateColumns(x);
        boolean repeated = xs.stream().map(headings::get).distinct().count() < xs.size();
        boolean between = rates.size() > 1
                && xs.stream().anyMatch(each -> each > rates.get(0) && each < rates.get(rates.size() - 1));
        if ((repeated && !rates.isEmpty()) || (between && xs.get(0) < rates.get(0))) {
            return withOwnXs(xs, rates);
        }
        int frames = only(Heading.FRAMES);
        int errors = of(Heading.BLOCK_ERRORS) >= 0 ? only(Heading.BLOCK_ERRORS) : only(Heading.ERRORS);
        boolean counted = frames >= 0 && errors >= 0 && blers.size() < 2;
        if (counted && blers.isEmpty() && of(Heading.BLOCK_ERRORS) < 0 && of(Heading.BER) >= 0) {
            throw fault("the errors may be those of bits or of blocks; head them block_errors if they are");
        }
        if (counted || blers.size() == 1) {
            return List.of(new Source(x, of(Heading.BLER), counted ? frames : -1, counted ? errors : -1, ""));
        }
        return rates.stream().map(y -> new Source(x, y, -1, -1, columnName(y))).toList();
    }

    /** Counts that occur twice cannot be matched to their curves, so only the rates are read. */
    private int only(Heading heading) {
        return of(heading) == headings.lastIndexOf(heading) ? of(heading) : -1;
    }

    /** Tables that stand side by side, as a digitiser writes them: each curve has the nearest x on its left. */
    private List<Source> withOwnXs(List<Integer> xs, List<Integer> rates) {
        if (xs.stream().map(headings::get).distinct().count() > 1) {
            throw fault("the curves are against different quantities; keep one axis in a file");
        }
        List<Source> sources = new ArrayList<>();
        for (int y : rates) {
            int x = xs.stream()
                    .filter(each -> each < y)
                    .reduce((a, b) -> b)
                    .orElseThrow(() -> fault("put each curve's x on its left"));
            String above = sheet.above().cell(x);
            String name = headings.get(y) != Heading.BLER
                    ? columnName(y)
                    : above.isEmpty() ? sheet.title() + " " + (sources.size() + 1) : above;
            sources.add(new Source(x, y, -1, -1, name));
        }
        return sources;
    }

    /** A results.csv names its own x, and also gives that point on the other axes, for those who ask. */
    private int chooseX(List<Integer> xs) {
        boolean named = of(Heading.X_NAME) >= 0 && of(Heading.X) >= 0;
        if (xs.isEmpty()) {
            return IntStream.range(0, width())
                    .filter(column -> headings.get(column) == Heading.OTHER
                            && Cells.isNumber(sheet.rows().get(0).cell(column)))
                    .findFirst()
                    .orElseThrow(() -> fault("no column is headed Eb/N0, Es/N0, erasure or crossover"));
        }
        return xs.stream()
                .filter(column -> headings.get(column).axis().equals(Optional.of(wanted)) && (assume || !named))
                .findFirst()
                .orElse(named ? of(Heading.X) : xs.get(0));
    }

    Axis axis(int x) {
        Heading heading = of(Heading.X_NAME) < 0 || headings.get(x).axis().isPresent()
                ? headings.get(x)
                : Heading.of(sheet.rows().get(0).cell(of(Heading.X_NAME)));
        if (header.cell(x).toLowerCase(Locale.ROOT).matches(".*\\blin(ear)?\\b.*")) {
            throw fault("'" + Names.brief(header.cell(x)) + "' is not in dB; convert it");
        }
        if (heading.axis().isEmpty()
                && !assume
                && heading != Heading.X
                && !header.cells().isEmpty()) {
            throw fault(
                    "'" + Names.brief(header.cell(x)) + "' does not say which quantity it is; head the column Eb/N0,"
                            + " Es/N0, erasure or crossover, or give --axis");
        }
        return heading.axis().orElse(wanted);
    }

    /** Where some headings mention the BLER or the BER, the others are something else. */
    private List<Integer> rateColumns(int x) {
        List<Integer> others = all(heading -> heading == Heading.OTHER || heading == Heading.BLER).stream()
                .filter(column -> column != x && !Heading.BER.mentionedIn(header.cell(column)))
                .filter(column -> sheet.cells(column).anyMatch(Cells::isNumber) && !isSetting(column))
                .filter(column -> column > x
                        || (!header.cell(column).isEmpty()
                                && sheet.cells(column)
                                        .filter(Cells::isNumber)
                                        .allMatch(cell -> Cells.number(cell) < 1)))
                .toList();
        if (others.stream().filter(y -> header.cell(y).isEmpty()).count()
                > (header.cells().isEmpty() ? 1 : 0)) {
            throw new BadInputException(sheet.file() + " has more than two columns, and not all are headed; add their"
                    + " headings, or start each row with its heading if the points run along the rows, and write"
                    + " decimals with a point if commas separate the columns");
        }
        List<Integer> marked = others.stream()
                .filter(column -> headings.get(column) == Heading.BLER || Heading.BLER.mentionedIn(header.cell(column)))
                .toList();
        boolean bitErrors = Stream.concat(header.cells().stream(), sheet.above().cells().stream())
                .anyMatch(Heading.BER::mentionedIn);
        return marked.isEmpty() && !bitErrors ? others : marked;
    }

    /** "CRC" may head a curve too, but then its values are fractions. */
    private boolean isSetting(int column) {
        return Heading.isSetting(header.cell(column))
                && (header.cell(column).matches("(?i)r|.*rate")
                        || sheet.cells(column).noneMatch(Cells::isFraction));
    }

    private String columnName(int y) {
        return header.cell(y)
                + (!header.cell(y).isEmpty() && header.cells().indexOf(header.cell(y)) < y
                        ? " (column " + (y + 1) + ")"
                        : "");
    }

    private BadInputException fault(String message) {
        return new BadInputException(message).at(header.cells().isEmpty() ? sheet.file() : sheet.place(header));
    }
}
