package org.heatprint.multilevel.atomic;

import java.util.stream.IntStream;

/** Points that are even in a logarithm, which is {@code first} at the first of them. */
record LogAxis(double first, double step, int size) {
    double value(int index) {
        return Math.exp(first + index * step);
    }

    double[] values() {
        return IntStream.range(0, size).mapToDouble(this::value).toArray();
    }

    /** The fractional index of a value. */
    double position(double value) {
        return (Math.log(value) - first) / step;
    }

    /** The first of the four points nearest to a position. */
    int stencil(double position) {
        return Math.max(1, Math.min((int) position, size - 3)) - 1;
    }

    double read(double[] values, double position) {
        int i = stencil(position);
        return cubic(values[i], values[i + 1], values[i + 2], values[i + 3], position - i);
    }

    /** The cubic through values at 0, 1, 2 and 3, and the outer chords beyond them. */
    static double cubic(double a, double b, double c, double d, double u) {
        if (u < 0 || u > 3) {
            return u < 0 ? a + u * (b - a) : d + (u - 3) * (d - c);
        }
        return u * (u - 3) * 0.5 * ((u - 2) * b - (u - 1) * c) + (u - 1) * (u - 2) * (u * d - (u - 3) * a) * (1.0 / 6);
    }
}
