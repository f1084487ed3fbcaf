package org.linklab.simulation.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** Unchecked values by key, from one source: the flags, the top of a file, or one of its chains. */
public final class Settings {
    /**
     * A value as it was written.
     *
     * @param place the flag, or the file, line and key
     * @param folder what a path in it is relative to
     */
    record Value(Key<?> key, List<String> items, String place, Path folder) {
        String text() {
            return String.join(", ", items);
        }

        <T> T as(Function<String, T> parser) {
            try {
                return parser.apply(text());
            } catch (BadInputException e) {
                throw e.at(place);
            } catch (InvalidPathException e) {
                throw new BadInputException("'" + Names.brief(text()) + "' is not a valid path", e).at(place);
            }
        }
    }

    private final Map<Key<?>, Value> values = new HashMap<>();
    private final String place;

    /** Makes an empty set of flags. */
    public Settings() {
        this("");
    }

    Settings(String place) {
        this.place = place;
    }

    /** Sets a flag, unless its value is null. */
    public Settings flag(Key<?> key, @Nullable String value) {
        return flag(key, value == null ? List.of() : List.of(value));
    }

    /** Sets a flag that may be repeated, unless it has no values. */
    public Settings flag(Key<?> key, List<String> items) {
        if (!items.isEmpty()) {
            put(new Value(key, List.copyOf(items), "--" + key.word(), Path.of("")));
        }
        return this;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    void put(Value value) {
        if (value.key.equals(Key.VARY) || value.key.equals(Key.WITH)) {
            // One list, since each with belongs to the vary before it.
            Optional<Value> before = find(Key.VARY);
            List<String> items = new ArrayList<>(before.map(Value::items).orElse(List.of()));
            value.items.forEach(item -> items.add(value.key.equals(Key.WITH) ? Variation.WITH + item : item));
            values.put(Key.VARY, new Value(Key.VARY, items, before.orElse(value).place, value.folder));
            return;
        }
        find(value.key).ifPresent(earlier -> {
            throw new BadInputException("this repeats or contradicts " + earlier.place + "; keep one").at(value.place);
        });
        values.put(value.key, value);
    }

    /** Returns the value of a key, or of a key that takes its place, as esn0 takes that of ebn0. */
    Optional<Value> find(Key<?> key) {
        return key.rivals().stream().map(values::get).filter(Objects::nonNull).findFirst();
    }

    String place() {
        return place;
    }

    /** Returns the checked value of a key, if it is given. */
    public <T> Optional<T> get(Key<T> key) {
        return find(key).map(value -> value.as(key.parser()));
    }
}
