package org.heatprint.api.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FormatTest {
    @Test
    void scientificIsThePlatformsOwnFormat() {
        DoubleStream edges = DoubleStream.of(
                1, -10, 9.9995, 0.99995, 1.0005e-10, 1e100, 1e23, Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN);
        DoubleStream anyBits = new Random(1).longs(2000).mapToDouble(Double::longBitsToDouble);
        DoubleStream ties = new Random(2).ints(2000, 1000, 10_000).mapToDouble(digits -> (digits + 0.5) / 1e5);
        DoubleStream.concat(edges, DoubleStream.concat(anyBits, ties))
                .forEach(value -> assertEquals(String.format(Locale.ROOT, "%.3e", value), Format.scientific(value)));
    }
}
