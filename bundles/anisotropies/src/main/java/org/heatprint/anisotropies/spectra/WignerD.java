package org.heatprint.anisotropies.spectra;

/** The reduced Wigner function d^l_mn(θ) at many angles at once, by its recurrence in l. It needs m ≥ |n|. */
final class WignerD {
    private final int m;
    private final int n;
    private final double[] cosines;
    private double[] lower;
    private double[] value;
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
        l++;
        if (l == m) {
            // d^m_mn = √C(2m, m+n) cos^(m+n)(θ/2) sin^(m−n)(θ/2), in the sign that makes it J_(m−n)(lθ) at small
            // angles.
            double binomial = 1;
            for (int i = 1; i <= m - n; i++) {
                binomial *= (double) (m + n + i) / i;
            }
            for (int i = 0; i < value.length; i++) {
                value[i] = Math.sqrt(
                        binomial * Math.pow((1 + cosines[i]) / 2, m + n) * Math.pow((1 - cosines[i]) / 2, m - n));
            }
        } else if (l > m) {
            double scale = 1 / ladder(l);
            double slope = (2 * l - 1) * scale;
            double offset = n == 0 ? 0 : slope * m * n / ((double) l * (l - 1));
            double[] higher = lower;
            raise(slope, offset, l - 1 == m ? 0 : ladder(l - 1) * scale, cosines, value, higher);
            lower = value;
            value = higher;
        }
        return value;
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
