package org.heatprint.multilevel.atomic;

import org.heatprint.numerics.LinearAlgebra;

/**
 * Gaussian elimination on arrays of rows, whose loops the compiler vectorises. It does not pivot: in a matrix of rates
 * the diagonal dominates each column.
 */
public final class Rows {
    private Rows() {}

    /** Adds scale × Σ weights[k] rows[k] to a target, for k from {@code from} up to {@code to}, excluded. */
    static void addCombination(double scale, double[] weights, double[][] rows, int from, int to, double[] target) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            double a = scale * weights[k];
            double b = scale * weights[k + 1];
            double c = scale * weights[k + 2];
            double d = scale * weights[k + 3];
            addFour(a, rows[k], b, rows[k + 1], c, rows[k + 2], d, rows[k + 3], target);
        }
        for (; k < to; k++) {
            LinearAlgebra.addScaled(scale * weights[k], rows[k], target);
        }
    }

    private static void addFour(
            double a, double[] w, double b, double[] x, double c, double[] y, double d, double[] z, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a * w[i] + b * x[i] + c * y[i] + d * z[i];
        }
    }

    /** Replaces a matrix by its factors L, with a diagonal of ones, and U. */
    public static void factor(double[][] matrix) {
        for (int i = 1; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int k = 0; k < i; k++) {
                double[] pivot = matrix[k];
                double multiple = row[k] / pivot[k];
                row[k] = multiple;
                for (int j = k + 1; j < row.length; j++) {
                    row[j] -= multiple * pivot[j];
                }
            }
        }
    }

    /** Replaces B by the X of LUX = B. */
    public static void solve(double[][] factors, double[][] b) {
        for (int i = 1; i < b.length; i++) {
            addCombination(-1, factors[i], b, 0, i, b[i]);
        }
        for (int i = b.length - 1; i >= 0; i--) {
            addCombination(-1, factors[i], b, i + 1, b.length, b[i]);
            double inverse = 1 / factors[i][i];
            double[] row = b[i];
            for (int j = 0; j < row.length; j++) {
                row[j] *= inverse;
            }
        }
    }
}
