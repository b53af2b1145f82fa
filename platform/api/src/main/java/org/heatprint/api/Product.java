package org.heatprint.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The typed name of something that the graph can compute. {@link Products} has the standard ones, and a {@link Node}
 * may add its own.
 *
 * @param <T> the type of the value
 */
public final class Product<T> {
    private final String name;
    private final Class<?> type;

    Product(String name, Class<?> type) {
        this.name = name;
        this.type = type;
    }

    public static <T> Product<T> of(String name, Class<T> type) {
        return new Product<>(name, type);
    }

    public String name() {
        return name;
    }

    /** The value as this product's type. */
    @SuppressWarnings("unchecked") // checked against the erased type
    public T cast(Object value) {
        if (!type.isInstance(value)) {
            throw new ComputationException(
                    "The product '" + name + "' is a " + value.getClass().getName() + ", but was asked for as a "
                            + type.getName() + ". Both bundles must share that class.");
        }
        return (T) value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Product<?> product && name.equals(product.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** One whose value is a list. */
    public static <T> Product<List<T>> ofList(String name) {
        return new Product<>(name, List.class);
    }
}
