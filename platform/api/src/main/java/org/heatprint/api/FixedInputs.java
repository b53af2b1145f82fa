package org.heatprint.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Inputs put together by hand, to test a model with plain JUnit. */
public final class FixedInputs implements Inputs {
    private final Map<Product<?>, Object> values = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    public <T> FixedInputs with(Product<T> product, T value) {
        values.put(product, value);
        return this;
    }

    /** What the model has warned of so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public <T> T get(Product<T> product) {
        return product.cast(Objects.requireNonNull(values.get(product), "the test gives no " + product));
    }

    @Override
    public String providerOf(Product<?> product) {
        return product.name();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
        IntStream.range(0, count).forEach(task);
    }

    @Override
    public Location locationOf(Product<?> product) {
        return new Location(product.name(), 0);
    }
}
