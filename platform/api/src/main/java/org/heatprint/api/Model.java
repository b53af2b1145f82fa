package org.heatprint.api;

import java.util.List;

/**
 * Anything that a bundle provides. Implement one of the sub-interfaces, and publish it under that interface with
 * {@code @Component}. A model holds no state, and may be called from several threads at once.
 *
 * @param <T> what it gives once its parameters are known
 */
public interface Model<T> {
    Descriptor descriptor();

    /**
     * Does the work of one run. The result must be immutable and depend on the arguments alone, since it is cached
     * under them and shared between threads.
     *
     * @throws InputException if the parameters are each in range, yet do not fit together
     */
    T bind(Parameters p, Inputs inputs);

    /** The products needed with these parameters. Override it where an option needs more than the descriptor says. */
    default List<Product<?>> needs(Parameters p) {
        return descriptor().needs();
    }
}
