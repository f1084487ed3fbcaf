package org.linklab.report.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.text.Numbers;
import org.linklab.arrays.Saved;

/**
 * A named array, as cells.
 *
 * @param scope the names of the structs and lists that hold it, the outermost first
 * @param rows a vector has one
 */
record Variable(List<String> scope, String name, List<List<String>> rows) {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z\\d])(?=[A-Z])|_");
    private static final Pattern PLURAL = Pattern.compile("(?i)(?<=er|snr|n[0o]|db)s\\b");

    /** Returns a value as rows of cells, if it is a scalar, a vector or a matrix of no more than a curve's size. */
    static Optional<List<List<String>>> cells(Saved value) {
        if (value instanceof Saved.Text text) {
            return Optional.of(List.of(List.of(text.text())));
        }
        if (value instanceof Saved.Matrix matrix) {
            if (matrix.size() == 0 || matrix.size() > 2L * ForeignCurve.MAX_POINTS) {
                return Optional.empty();
            }
            List<String> all =
                    Arrays.stream(matrix.values()).mapToObj(Numbers::format).toList();
            int width = matrix.columns() == 1 ? all.size() : matrix.columns();
            return Optional.of(IntStream.range(0, all.size() / width)
                    .mapToObj(row -> all.subList(row * width, (row + 1) * width))
                    .toList());
        }
        List<Saved> items = value instanceof Saved.Items list ? list.items() : List.of();
        return items.isEmpty() || !items.stream().allMatch(Variable::isScalar)
                ? Optional.empty()
                : Optional.of(List.of(items.stream().map(Variable::scalar).toList()));
    }

    static boolean isScalar(Saved value) {
        return value instanceof Saved.Text || (value instanceof Saved.Matrix matrix && matrix.size() <= 1);
    }

    static String scalar(Saved value) {
        return cells(value).map(rows -> rows.get(0).get(0)).orElse("");
    }

    /** Splits a name such as EbNoVec or blers_scl into words that a {@link Heading} knows. */
    static String words(String name) {
        return PLURAL.matcher(WORD_BREAK.matcher(name).replaceAll(" ")).replaceAll("");
    }

    String path() {
        return String.join(
                ".",
                Stream.concat(scope.stream(), Stream.of(name))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    boolean isVector() {
        return rows.size() == 1;
    }

    List<String> vector() {
        return rows.get(0);
    }

    List<List<String>> columns() {
        return IntStream.range(0, vector().size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    /** Returns the heading that its name stands for, if that is an operating point. */
    Optional<String> axis() {
        if (!isVector() || SavedCurves.namesRates(name) || words(name).matches("(?i).*lin(ear)?\\b.*")) {
            return Optional.empty();
        }
        return Heading.of(name).isX() ? Optional.of(name) : Heading.axisIn(words(name));
    }

    /** Returns what its name says besides its quantity, such as "scl" in both snr_scl and bler_scl. */
    String tag() {
        return name.toLowerCase(Locale.ROOT).replaceAll("e_?[bs]_?n_?[0o]|snr|db|bler|fer|wer|^[xy]|[^a-z\\d]", "");
    }
}
