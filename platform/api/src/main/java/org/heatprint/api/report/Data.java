package org.heatprint.api.report;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.heatprint.api.Series;

/** An immutable JSON value. Numbers must be finite: a result that holds any other fails. */
public sealed interface Data {
    Data NULL = new Null();

    /** A number. */
    record Real(double value) implements Data {}

    /** A number that is written without a point. */
    record Whole(long value) implements Data {}

    /** A string. */
    record Text(String value) implements Data {}

    /** True or false. */
    record Flag(boolean value) implements Data {}

    /** No value. */
    record Null() implements Data {}

    /** An array of numbers. */
    record Numbers(Series values) implements Data {}

    /** An array of anything. */
    record Items(List<Data> values) implements Data {
        public Items {
            values = List.copyOf(values);
        }
    }

    /** An object, whose keys keep their order. Each {@code with} returns a longer copy. */
    record Fields(Map<String, Data> values) implements Data {
        public Fields {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }

        public Fields with(String key, Data value) {
            Map<String, Data> all = new LinkedHashMap<>(values);
            all.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
            return new Fields(all);
        }

        public Fields with(String key, double value) {
            return with(key, new Real(value));
        }

        public Fields with(String key, long value) {
            return with(key, new Whole(value));
        }

        public Fields with(String key, String value) {
            return with(key, new Text(value));
        }

        public Fields with(String key, boolean value) {
            return with(key, new Flag(value));
        }

        public Fields with(String key, Series value) {
            return with(key, new Numbers(value));
        }

        public Fields with(Fields more) {
            Map<String, Data> all = new LinkedHashMap<>(values);
            all.putAll(more.values);
            return new Fields(all);
        }
    }

    /** A number, or null. */
    static Data of(OptionalDouble value) {
        return value.isPresent() ? new Real(value.getAsDouble()) : NULL;
    }

    /** An object of numbers, in the map's order. */
    static Fields numbers(Map<String, Double> values) {
        Map<String, Data> fields = new LinkedHashMap<>();
        values.forEach((key, number) -> fields.put(key, new Real(number)));
        return new Fields(fields);
    }

    /** An empty object. */
    static Fields fields() {
        return new Fields(Map.of());
    }

    /** An array with one entry for each item. */
    static <T> Items items(Collection<? extends T> items, Function<T, Data> entry) {
        return new Items(items.stream().map(entry).toList());
    }

    static Items texts(Collection<String> texts) {
        return items(texts, Text::new);
    }
}
