package org.heatprint.api;

/**
 * A stage of the graph: it makes one product from those that it needs. If it has parameters, a scenario sets them in a
 * section named by its id, as in {@code cosmology: {h: 0.7}}.
 *
 * @param <T> the product's type
 */
public interface Node<T> extends Model<T> {
    Product<T> product();

    /** Roughly how many bytes the product holds, for the cache's bound. Override it above some tens of kilobytes. */
    default long bytes(T value) {
        return 32_768;
    }
}
