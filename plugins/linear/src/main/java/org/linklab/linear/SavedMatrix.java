package org.linklab.linear;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.arrays.ArrayFile;
import org.linklab.arrays.Saved;

/** Picks the matrix of a code from the variables of a binary file. A field of a struct is named as in code.H. */
final class SavedMatrix {
    private final Map<String, Saved.Matrix> matrices = new LinkedHashMap<>();
    private String unread = "save one as a variable, or as a field of a struct";

    private SavedMatrix(byte[] bytes, boolean nested) {
        ArrayFile.read(bytes, nested).forEach(this::add);
    }

    static Saved.Matrix read(byte[] bytes, Optional<String> variable, boolean parity, Consumer<String> warnings) {
        String usual = parity ? "H" : "G";
        SavedMatrix file = new SavedMatrix(bytes, false);
        if (file.named(variable, usual).isEmpty()) {
            file = new SavedMatrix(bytes, true);
        }
        Optional<String> name = file.named(variable, usual);
        Saved.Matrix matrix = name.map(file.matrices::get).orElse(null);
        if (matrix == null) {
            throw file.lacks(variable.orElse(usual));
        }
        if (variable.isEmpty() && field(name.orElseThrow()).equals(parity ? "G" : "H")) {
            warnings.accept("the variable " + name.get() + " was read as " + (parity ? "parity checks" : "a generator")
                    + "; if it is not, give the file as " + (parity ? "generator=" : "parity="));
        }
        return matrix;
    }

    private void add(String name, Saved value) {
        if (value instanceof Saved.Matrix matrix && (matrix.size() != 1 || name.isEmpty())) {
            matrices.put(name, matrix);
        } else if (value instanceof Saved.Fields struct) {
            struct.byName().forEach((field, inner) -> add(name + "." + field, inner));
        } else if (value instanceof Saved.Unread other) {
            unread = (name.isEmpty() ? "its array" : Names.brief(name)) + " " + other.reason();
        }
    }

    private Optional<String> named(Optional<String> variable, String usual) {
        if (variable.isPresent() || matrices.containsKey(usual)) {
            return Optional.of(variable.orElse(usual)).filter(matrices::containsKey);
        }
        var fitting = matrices.keySet().stream()
                .filter(name -> matrices.size() == 1 || field(name).equals(usual))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private static String field(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private BadInputException lacks(String name) {
        if (matrices.isEmpty()) {
            return new BadInputException("it holds no real matrix; " + unread);
        }
        return new BadInputException(
                matrices.containsKey("")
                        ? "its one matrix has no name; leave out variable="
                        : "it has no matrix " + Names.brief(name) + "; give variable= with one of "
                                + Names.brief(String.join(", ", matrices.keySet())));
    }
}
