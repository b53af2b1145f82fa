package org.heatprint.anisotropies.spectra;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The reduced Wigner function d^l_mn(θ) at many angles at once, by its recurrence in l. It needs m ≥ |n|. */
final class WignerD {
    /** By m and n. They cost more than their use at a hundred angles, and are the same in every run. */
    private static final Map<List<Integer>, double[]> RECURRENCES = new ConcurrentHashMap<>();

    private final int m;
    private final int n;
    private final double[] cosines;
    private double[] lower;
    private double[] value;
    private double[] recurrence = {};
    private int l = -1;

    WignerD(int m, int n, double[] cosines) {
        this.m = m;
        this.n = n;
        this.cosines = cosines;
        lower = new double[cosines.length];
        value = new double[cosines.length];
    }

    /** Moves to the next l, which is 0 at the first call. The values hold until the next call. */
    double[] next() {
        if (3 * ++l == recurrence.length) {
            recurrence = RECURRENCES.compute(
                    List.of(m, n),
                    (orders, known) -> known != null && known.length > 3 * l ? known : recurrence(2 * l + 4096));
        }
        if (l == m) {
            start();
        } else if (l > m) {
            double[] higher = lower;
            raise(recurrence[3 * l], recurrence[3 * l + 1], recurrence[3 * l + 2], cosines, value, higher);
            lower = value;
            value = higher;
        }
        return value;
    }

    /** d^m_mn = √C(2m, m+n) cos^(m+n)(θ/2) sin^(m−n)(θ/2), in the sign that makes it J_(m−n)(lθ) at small angles. */
    private void start() {
        double binomial = 1;
        for (int i = 1; i <= m - n; i++) {
            binomial *= (double) (m + n + i) / i;
        }
        for (int i = 0; i < value.length; i++) {
            value[i] =
                    Math.sqrt(binomial * Math.pow((1 + cosines[i]) / 2, m + n) * Math.pow((1 - cosines[i]) / 2, m - n));
        }
    }

    /** d^l = (slope cos θ − offset) d^(l−1) − back d^(l−2): the three factors for each l in turn. */
    private double[] recurrence(int lMax) {
        double[] factors = new double[3 * (lMax + 1)];
        for (int j = m + 1; j <= lMax; j++) {
            double scale = 1 / ladder(j);
            factors[3 * j] = (2 * j - 1) * scale;
            factors[3 * j + 1] = n == 0 ? 0 : factors[3 * j] * m * n / ((double) j * (j - 1));
            factors[3 * j + 2] = j - 1 == m ? 0 : ladder(j - 1) * scale;
        }
        return factors;
    }

    private double ladder(double j) {
        return Math.sqrt((j * j - m * m) * (j * j - n * n)) / j;
    }

    private static void raise(
            double slope, double offset, double back, double[] cosines, double[] value, double[] lower) {
        for (int i = 0; i < lower.length; i++) {
            lower[i] = (slope * cosines[i] - offset) * value[i] - back * lower[i];
        }
    }
}
