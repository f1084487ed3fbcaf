package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.arrays.Saved;

/**
 * Finds the curves among the variables of a file. Names tell which are error rates, and each gets the operating points
 * of its length that are nearest to it. A list of records is a table. Only where names tell nothing is a matrix of pairs
 * a curve.
 */
final class SavedCurves {
    private static final int MAX_VARIABLES = 5000;
    private static final int LONGEST_PATH = 500;

    private final String file;
    private final Parts parts;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, String> unread = new LinkedHashMap<>();
    private boolean tables;

    private SavedCurves(String file, Parts parts) {
        this.file = file;
        this.parts = parts;
    }

    static void read(String file, Saved root, Parts parts) {
        SavedCurves curves = new SavedCurves(file, parts);
        curves.visit(List.of(), "", root);
        curves.pair();
    }

    static boolean namesRates(String name) {
        return Heading.of(name) == Heading.BLER
                || (Heading.of(name) == Heading.OTHER && Heading.BLER.mentionedIn(Variable.words(name)));
    }

    private void visit(List<String> scope, String name, Saved value) {
        if (variables.size() + unread.size() > MAX_VARIABLES) {
            throw new BadInputException(file + " has more than " + MAX_VARIABLES + " variables; save only the curves");
        }
        if (String.join(".", scope).length() + name.length() > LONGEST_PATH) {
            throw new BadInputException(file + " is nested too deeply; save only the curves");
        }
        List<String> inner = Stream.concat(scope.stream(), Stream.of(name).filter(any -> !name.isEmpty()))
                .toList();
        Optional<List<List<String>>> cells = Variable.cells(value);
        if (cells.isPresent()) {
            variables.add(new Variable(scope, name, cells.get()));
        } else if (value instanceof Saved.Fields fields) {
            // A name that stands after a list of records names their curve too.
            fields.byName().entrySet().stream()
                    .sorted(Comparator.comparing(field -> !Variable.isScalar(field.getValue())))
                    .forEach(field -> visit(inner, field.getKey(), field.getValue()));
        } else if (value instanceof Saved.Items list && isTable(list)) {
            tables = true;
            String title = label(scope).orElse(inner.isEmpty() ? Sheet.stem(file) : String.join(".", inner));
            parts.add(title, () -> table(place(String.join(".", inner)), title, columns(list)));
        } else if (value instanceof Saved.Items list) {
            IntStream.range(0, list.items().size())
                    .forEach(i -> visit(
                            scope, name + "(" + (i + 1) + ")", list.items().get(i)));
        } else if (!(value instanceof Saved.Matrix matrix && matrix.size() == 0)) {
            unread.put(
                    String.join(".", inner),
                    value instanceof Saved.Unread other
                            ? other.reason()
                            : "has more than " + ForeignCurve.MAX_POINTS + " points; keep only those to plot");
        }
    }

    /** Whether each item is a point, with an operating point of its own. */
    private static boolean isTable(Saved.Items list) {
        return !list.items().isEmpty()
                && list.items().stream()
                        .allMatch(item -> item instanceof Saved.Fields fields
                                && fields.byName().entrySet().stream()
                                        .anyMatch(field ->
                                                Heading.of(field.getKey()).isX() && Variable.isScalar(field.getValue()))
                                && fields.byName().entrySet().stream()
                                        .noneMatch(field ->
                                                namesRates(field.getKey()) && !Variable.isScalar(field.getValue())));
    }

    private static Map<String, List<String>> columns(Saved.Items list) {
        List<Map<String, Saved>> records = list.items().stream()
                .map(item -> ((Saved.Fields) item).byName())
                .toList();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .limit(Sheet.MAX_COLUMNS + 1)
                .forEach(key -> columns.put(
                        key,
                        records.stream()
                                .map(record -> Optional.ofNullable(record.get(key))
                                        .filter(Variable::isScalar)
                                        .map(Variable::scalar)
                                        .orElse(""))
                                .toList()));
        return columns;
    }

    private static Sheet table(String place, String title, Map<String, List<String>> columns) {
        List<Sheet.Row> rows = new ArrayList<>(List.of(new Sheet.Row(0, List.copyOf(columns.keySet()))));
        for (int i = 0; i < columns.values().iterator().next().size(); i++) {
            int index = i;
            Sheet.add(
                    rows,
                    new Sheet.Row(
                            i + 1,
                            columns.values().stream()
                                    .map(cells -> cells.get(index))
                                    .toList()),
                    place);
        }
        return Sheet.headed(place, title, "point", rows);
    }

    private String place(String path) {
        return path.isEmpty() ? file : file + ", " + Names.brief(path);
    }

    private List<Variable> where(Predicate<Variable> test) {
        return variables.stream().filter(test).toList();
    }

    private Optional<String> label(List<String> scope) {
        return where(each -> each.scope().equals(scope) && Heading.of(each.name()) == Heading.LABEL).stream()
                .filter(each -> each.isVector()
                        && each.vector().size() == 1
                        && !each.vector().get(0).isEmpty())
                .map(each -> each.vector().get(0))
                .findFirst();
    }

    private void pair() {
        List<Variable> rates = rates();
        for (Variable rate : rates) {
            boolean alone = rates.stream()
                            .filter(other -> other.scope().equals(rate.scope()))
                            .count()
                    == 1;
            boolean plain = alone && Heading.of(rate.name()) != Heading.OTHER;
            String title = label(rate.scope())
                    .map(label -> alone ? label : label + ", " + rate.name())
                    .orElse(
                            !plain
                                    ? rate.path()
                                    : rate.scope().isEmpty() ? Sheet.stem(file) : String.join(".", rate.scope()));
            parts.add(title, () -> table(place(rate.path()), title, columnsOf(rate, title, alone)));
        }
        List<Variable> matrices = rates.isEmpty() && !tables ? where(each -> !each.isVector()) : List.of();
        for (Variable matrix : matrices) {
            String title = label(matrix.scope()).orElse(matrices.size() == 1 ? Sheet.stem(file) : matrix.path());
            parts.add(title, () -> table(place(matrix.path()), title, unnamed(matrix)));
        }
        boolean nothing = rates.isEmpty() && matrices.isEmpty() && !tables;
        unread.forEach((path, reason) -> {
            if (nothing
                    || namesRates(path)
                    || Heading.axisIn(Variable.words(path)).isPresent()) {
                parts.leaveOut(file + ": " + (path.isEmpty() ? "its array" : Names.brief(path)) + " " + reason);
            }
        });
        if (nothing && !variables.isEmpty()) {
            parts.leaveOut(file + " has no block error rates among "
                    + Names.brief(variables.stream()
                            .map(each -> each.path().isEmpty() ? "its one list of values" : each.path())
                            .collect(Collectors.joining(", ")))
                    + "; save two vectors of one length named ebn0 and bler, or one matrix with these two columns");
        }
    }

    /** The first of these that the file has: rates by name, y, counts of errors, and then any fractions beside an x. */
    private List<Variable> rates() {
        boolean vectors = variables.stream()
                .anyMatch(each -> each.axis().isPresent() && each.vector().size() > 1);
        List<Variable> numeric = where(each -> each.axis().isEmpty()
                && (each.vector().size() > 1 || !(vectors || tables))
                && each.vector().stream().anyMatch(Cells::isNumber)
                && !Heading.BER.mentionedIn(Variable.words(each.name()))
                && !each.name().matches("(?i).*target.*"));
        boolean bitErrors = variables.stream().anyMatch(each -> Heading.BER.mentionedIn(Variable.words(each.path())));
        return Stream.<Predicate<Variable>>of(
                        each -> !each.name().equalsIgnoreCase("y")
                                && (namesRates(each.name())
                                        || (Heading.of(each.name()) == Heading.OTHER
                                                && each.scope().stream().anyMatch(SavedCurves::namesRates)
                                                && isBesideX(each))),
                        each -> each.name().equalsIgnoreCase("y") && !isOfBits(each),
                        each -> Heading.of(each.name()) == Heading.BLOCK_ERRORS,
                        each -> !bitErrors && !tables && Heading.of(each.name()) == Heading.OTHER && isBesideX(each))
                .map(test -> numeric.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean isOfBits(Variable variable) {
        return Heading.BER.mentionedIn(
                Variable.words(variable.path() + " " + label(variable.scope()).orElse("")));
    }

    private boolean isBesideX(Variable variable) {
        return !candidates(variable).isEmpty()
                && !variable.name().matches("(?i).*(sigma|noise|var|time|std).*")
                && variable.vector().stream().filter(Cells::isNumber).allMatch(cell -> Cells.number(cell) <= 1);
    }

    /** Returns the operating points of a fitting length, in the struct of some rates or around it. */
    private List<Variable> candidates(Variable rate) {
        return where(each -> each.axis().isPresent()
                && each.scope().size() <= rate.scope().size()
                && each.scope().equals(rate.scope().subList(0, each.scope().size()))
                && (each.vector().size() == rate.vector().size()
                        || (!rate.isVector()
                                && each.vector().size() == rate.rows().size())));
    }

    private Variable xOf(Variable rate, List<Variable> candidates) {
        Comparator<Variable> fit = Comparator.<Variable>comparingInt(
                        each -> each.scope().size())
                .thenComparing(each -> !rate.tag().isEmpty() && each.tag().equals(rate.tag()))
                .thenComparing(each -> heading(each).axis().equals(Optional.of(parts.wanted())))
                .thenComparing(each -> heading(each).axis().isPresent())
                .thenComparing(each -> heading(each) != Heading.X)
                // Beside EbN0dB, a script keeps the linear value as EbN0.
                .thenComparing(each -> each.name().toLowerCase(Locale.ROOT).contains("db"));
        Variable best = candidates.stream().max(fit).orElseThrow();
        for (Variable other : candidates) {
            if (fit.compare(best, other) == 0 && !best.vector().equals(other.vector())) {
                throw fault(
                        rate,
                        "it may be against " + Names.brief(best.name()) + " or " + Names.brief(other.name())
                                + "; name them in pairs, such as ebn0_a and bler_a");
            }
        }
        return best;
    }

    private static Heading heading(Variable x) {
        return Heading.of(x.axis().orElse(""));
    }

    private Map<String, List<String>> columnsOf(Variable rate, String title, boolean alone) {
        List<Variable> candidates = candidates(rate);
        if (Heading.hasFactor(Variable.words(rate.name()))) {
            throw fault(rate, "it seems to be scaled; give the rates themselves, from 0 to 1");
        }
        if (candidates.isEmpty() && rate.isVector()) {
            throw fault(
                    rate,
                    "it has " + rate.vector().size() + " values, but no vector of that length is named ebn0,"
                            + " esn0, erasure or crossover; save one with it");
        }
        if (candidates.isEmpty()) {
            return unnamed(rate);
        }
        Variable x = xOf(rate, candidates);
        int length = x.vector().size();
        Map<String, List<String>> columns = new LinkedHashMap<>(Map.of(x.axis().orElseThrow(), x.vector()));
        if (!rate.isVector()) {
            if (rate.rows().size() == rate.vector().size()) {
                throw fault(rate, "it is square, so its curves may be its rows or its columns; save each as a vector");
            }
            List<List<String>> curves = rate.vector().size() == length ? rate.rows() : rate.columns();
            IntStream.range(0, curves.size()).forEach(i -> columns.put(title + " " + (i + 1), curves.get(i)));
            return columns;
        }
        String percent = rate.name().matches("(?i).*(%|percent|pct).*") ? " %" : "";
        columns.put(Heading.of(rate.name()) == Heading.BLOCK_ERRORS ? rate.name() : "bler" + percent, rate.vector());
        // Where x repeats, the vectors are the columns of a table with several curves.
        boolean repeats = x.vector().stream().distinct().count() < length;
        where(each -> alone
                        && each.scope().equals(rate.scope())
                        && each.isVector()
                        && each.vector().size() == length)
                .stream()
                .filter(each -> !each.equals(rate) && each.axis().isEmpty())
                .filter(each -> repeats
                        || List.of(Heading.FRAMES, Heading.BLOCK_ERRORS, Heading.X_NAME, Heading.LABEL)
                                .contains(Heading.of(each.name())))
                .forEach(each -> columns.putIfAbsent(each.name(), each.vector()));
        return columns;
    }

    /** A matrix whose columns a list of strings names, as pandas and importdata save it, or else pairs. */
    private Map<String, List<String>> unnamed(Variable matrix) {
        Optional<List<String>> headings = where(each -> each.scope().equals(matrix.scope()) && each.isVector()).stream()
                .map(Variable::vector)
                .filter(names -> names.size() == matrix.vector().size()
                        && names.stream().distinct().count() == names.size()
                        && names.stream().anyMatch(name -> Heading.of(name).isX()))
                .findFirst();
        List<String> names = headings.orElse(
                List.of(Heading.axisIn(Variable.words(matrix.path())).orElse("x"), "y"));
        List<List<String>> values = headings.isPresent() ? matrix.columns() : pairs(matrix);
        Map<String, List<String>> columns = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> columns.put(names.get(i), values.get(i)));
        return columns;
    }

    private List<List<String>> pairs(Variable matrix) {
        if (isOfBits(matrix)) {
            throw fault(matrix, "it has bit error rates; give block error rates");
        }
        List<List<List<String>>> readings = Stream.of(matrix.columns(), matrix.rows())
                .filter(each -> each.size() == 2)
                .distinct()
                .toList();
        List<List<List<String>>> sound = readings.stream()
                .filter(each -> readings.size() == 1
                        || each.get(1).stream().filter(Cells::isNumber).allMatch(cell -> Cells.number(cell) <= 1))
                .toList();
        if (sound.size() != 1) {
            throw fault(
                    matrix,
                    "it is a " + matrix.rows().size() + " x " + matrix.vector().size() + " matrix, and nothing"
                            + " says which row or column is which; save vectors named ebn0 and bler, as numpy.savez does");
        }
        return sound.get(0);
    }

    private BadInputException fault(Variable variable, String message) {
        return new BadInputException(message).at(place(variable.path()));
    }
}
