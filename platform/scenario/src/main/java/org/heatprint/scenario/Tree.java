package org.heatprint.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;

/** YAML or JSON as it was written, with the place of every value. Immutable. */
public sealed interface Tree {
    Location location();

    /**
     * A word or a number.
     *
     * @param text empty for a missing value or null
     * @param base the folder that a path in it is relative to
     * @param literal whether it was a number, true, false or null, and not a string
     */
    record Scalar(String text, Location location, Path base, boolean literal) implements Tree {
        public Scalar(String text, Location location, Path base) {
            this(text, location, base, false);
        }

        /** Its value as a path. */
        public Path path() {
            try {
                return text.startsWith("~/")
                        ? Path.of(System.getProperty("user.home"), text.substring(2))
                        : base.resolve(text);
            } catch (InvalidPathException e) {
                throw new InputException(location, "'" + text + "' cannot be a path: " + e.getReason() + ".", "");
            }
        }
    }

    /** A list. */
    record Sequence(List<Tree> items, Location location) implements Tree {}

    /**
     * A key's value.
     *
     * @param location the key's
     * @param overriding whether an option such as {@code --set} put it there
     */
    record Entry(Tree value, Location location, boolean overriding) {}

    /** A map, in the order written. */
    record Mapping(Map<String, Entry> entries, Location location) implements Tree {
        public static Mapping empty(Location location) {
            return new Mapping(Map.of(), location);
        }

        public Optional<Tree> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        public Mapping with(String key, Tree value) {
            return with(key, new Entry(value, value.location(), false));
        }

        public Mapping with(String key, Entry entry) {
            Map<String, Entry> more = new LinkedHashMap<>(entries);
            more.put(key, entry);
            return new Mapping(more, location);
        }

        /** Where each key is. */
        public Map<String, Location> places() {
            Map<String, Location> places = new HashMap<>();
            entries.forEach((key, entry) -> places.put(key, entry.location()));
            return places;
        }
    }

    /** This as one non-empty value. {@code what} names it in the error. */
    default Scalar scalar(String what) {
        if (this instanceof Scalar scalar && !scalar.text().isEmpty()) {
            return scalar;
        }
        throw mismatch(what, "a single value", this instanceof Scalar ? "Give it one, or leave the key out." : "");
    }

    default Mapping mapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw mismatch(what, "a map", "Write {key: value, ...}, with a space after each colon.");
    }

    /** This as a list. One value by itself counts as a list of one. */
    default List<Tree> items(String what) {
        if (this instanceof Scalar scalar && scalar.text().isEmpty()) {
            throw mismatch(what, "a list", "Write [] for an empty list, or leave the key out for the default.");
        }
        return this instanceof Sequence sequence ? sequence.items() : List.of(this);
    }

    private InputException mismatch(String what, String expected, String fix) {
        String found = this instanceof Scalar scalar
                ? scalar.text().isEmpty() ? "nothing" : "'" + scalar.text() + "'"
                : this instanceof Mapping ? "a map" : "a list";
        return new InputException(location(), what + " must be " + expected + ", but is " + found + ".", fix);
    }
}
