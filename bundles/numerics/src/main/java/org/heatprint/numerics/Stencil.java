package org.heatprint.numerics;

import java.util.Arrays;

/** The Lagrange weights of the grid points nearest to a moving position. For one thread. */
public final class Stencil {
    private final double[] grid;
    private final double[] weights;
    private final double[] scales;
    private int first = -1;

    /** Uses {@code points} neighbours of an ascending grid: 4 gives a cubic. */
    public Stencil(double[] grid, int points) {
        this.grid = grid;
        this.weights = new double[points];
        this.scales = new double[points];
    }

    /** Moves to x, which the caller keeps within the grid. */
    public Stencil at(double x) {
        int points = weights.length;
        int below = first + points / 2 - 1;
        if (first < 0 || x < grid[below] || x >= grid[below + 1]) {
            boolean next = first >= 0 && below + 2 < grid.length && x >= grid[below + 1] && x < grid[below + 2];
            int cell = next ? below + 1 : Grids.cell(grid, x);
            int start = Math.max(0, Math.min(cell - points / 2 + 1, grid.length - points));
            if (start != first) {
                moveTo(start);
            }
        }
        double product = 1;
        for (int i = 0; i < points; i++) {
            weights[i] = scales[i] * product;
            product *= x - grid[first + i];
        }
        product = 1;
        for (int i = points - 1; i >= 0; i--) {
            weights[i] *= product;
            product *= x - grid[first + i];
        }
        return this;
    }

    private void moveTo(int start) {
        first = start;
        for (int i = 0; i < scales.length; i++) {
            double product = 1;
            for (int j = 0; j < scales.length; j++) {
                product *= j == i ? 1 : grid[first + i] - grid[first + j];
            }
            scales[i] = 1 / product;
        }
    }

    /** Interpolates values given on the grid. */
    public double read(double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[first + i];
        }
        return sum;
    }

    /** Interpolates the first {@code count} columns of a table that has a row for each grid point. */
    public void read(double[][] rows, double[] result, int count) {
        Arrays.fill(result, 0, count, 0);
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            double[] row = rows[first + i];
            for (int j = 0; j < count; j++) {
                result[j] += weight * row[j];
            }
        }
    }

    /** The transpose of {@link #read}: shares an amount among the grid points, and keeps its low moments. */
    public void spread(double amount, double[] totals) {
        for (int i = 0; i < weights.length; i++) {
            totals[first + i] += weights[i] * amount;
        }
    }
}
