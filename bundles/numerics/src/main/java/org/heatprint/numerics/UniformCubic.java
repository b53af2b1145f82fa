package org.heatprint.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function on an even grid, read through the cubic on the four nearest points. Finding the cell needs no search. */
public final class UniformCubic {
    private final double start;
    private final double inverseStep;
    private final double[] values;

    /** Takes over {@code values}, which needs at least four. */
    public UniformCubic(double start, double step, double[] values) {
        this.start = start;
        this.inverseStep = 1 / step;
        this.values = values;
    }

    public static UniformCubic of(double start, double step, int count, DoubleUnaryOperator function) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> function.applyAsDouble(start + i * step));
        return new UniformCubic(start, step, values);
    }

    /** The value at x, which the caller keeps within the grid. */
    public double at(double x) {
        double position = (x - start) * inverseStep;
        int i = Math.max(1, Math.min((int) position, values.length - 3));
        double u = position - i;
        return (u + 1) * (u - 2) * 0.5 * ((u - 1) * values[i] - u * values[i + 1])
                + u * (u - 1) * (1.0 / 6) * ((u + 1) * values[i + 2] - (u - 2) * values[i - 1]);
    }
}
