package org.heatprint.anisotropies.sight;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.heatprint.api.Inputs;

/**
 * j_l(x) at every whole step of x, as a row of multipoles for each x. It depends on no cosmology, so all runs share the
 * last one, which grows as they need more. A value is the same whatever the table's size.
 */
final class BesselTable {
    /** The x of the first row. Interpolation near 0 reaches below it, and no row lies at 0 itself. */
    static final double FIRST = -3.5;

    static final int FUSED = 4;

    private static final int BLOCK = 256;
    private static volatile SoftReference<BesselTable> last = new SoftReference<>(null);

    private final int[] multipoles;
    /** Single precision halves the time of the sums. */
    private final float[][] rows;
    /** A row is zero from where j_l has fallen to 1e-7 of its peak. */
    private final int[] lengths;

    private BesselTable(int[] multipoles, double xMax, Inputs inputs) {
        this.multipoles = multipoles;
        int blocks = (int) ((xMax - 2 * FIRST + FUSED) / BLOCK) + 1;
        rows = new float[blocks * BLOCK][multipoles.length];
        lengths = new int[rows.length];
        inputs.inParallel(blocks, this::fill);
    }

    static BesselTable covering(int[] multipoles, double xMax, Inputs inputs) {
        BesselTable table = last.get();
        int count = multipoles.length;
        if (table == null
                || table.rows.length < xMax - 2 * FIRST + FUSED
                || table.multipoles.length < count
                || !Arrays.equals(multipoles, 0, count, table.multipoles, 0, count)) {
            table = new BesselTable(multipoles, 1.15 * xMax, inputs); // with room for a chain's other cosmologies
            last = new SoftReference<>(table);
        }
        return table;
    }

    /**
     * Adds {@code count} rows, from the row {@code first} on, to two sums with weights of their own. Rows are short,
     * so four go in each pass; the weights must be zero up to the next multiple of four.
     */
    void addRows(int first, int count, float[] weights, float[] sum, float[] otherWeights, float[] otherSum) {
        for (int i = 0; i < count; i += FUSED) {
            int length = Math.min(sum.length, Math.max(lengths[first + i], lengths[first + i + FUSED - 1]));
            addFour(first + i, length, i, weights, sum);
            addFour(first + i, length, i, otherWeights, otherSum);
        }
    }

    private void addFour(int first, int length, int at, float[] weights, float[] sum) {
        float[] j0 = rows[first];
        float[] j1 = rows[first + 1];
        float[] j2 = rows[first + 2];
        float[] j3 = rows[first + 3];
        float w0 = weights[at];
        float w1 = weights[at + 1];
        float w2 = weights[at + 2];
        float w3 = weights[at + 3];
        for (int l = 0; l < length; l++) {
            sum[l] += (w0 * j0[l] + w1 * j1[l]) + (w2 * j2[l] + w3 * j3[l]);
        }
    }

    /** The upward recurrence is unstable past l = x, yet leaves an error of only 1e-9 where the row ends. */
    private void fill(int block) {
        double[] inverse = new double[BLOCK];
        double[] lower = new double[BLOCK];
        double[] value = new double[BLOCK];
        int longest = 0;
        for (int i = 0; i < BLOCK; i++) {
            double x = FIRST + block * BLOCK + i;
            inverse[i] = 1 / x;
            lower[i] = Math.cos(x) / x;
            value[i] = Math.sin(x) / x;
            int found = Arrays.binarySearch(multipoles, (int) (Math.abs(x) + 6.5 * Math.cbrt(Math.abs(x)) + 1));
            lengths[block * BLOCK + i] = found < 0 ? -found - 1 : found + 1;
            longest = Math.max(longest, lengths[block * BLOCK + i]);
        }
        for (int l = 0, column = 0; column < longest; column++) {
            for (; l < multipoles[column]; l++) {
                raise(2 * l + 1, inverse, value, lower);
                double[] higher = lower;
                lower = value;
                value = higher;
            }
            for (int i = 0; i < BLOCK; i++) {
                if (column < lengths[block * BLOCK + i]) {
                    rows[block * BLOCK + i][column] = (float) value[i];
                }
            }
        }
    }

    /** Replaces j_(l−1) by j_(l+1) = (2l+1) j_l/x − j_(l−1). */
    private static void raise(double order, double[] inverse, double[] value, double[] lower) {
        for (int i = 0; i < lower.length; i++) {
            lower[i] = order * inverse[i] * value[i] - lower[i];
        }
    }
}
