package org.heatprint.anisotropies.spectra;

import java.util.Arrays;
import org.heatprint.anisotropies.modes.Taper;

/**
 * The first nodes of a Gauss-Legendre rule with thousands of points. Hipparchus would find them all, in quadratic time.
 *
 * @param weights in cos θ, and tapered to 0 over the outer half of the range
 */
record SmallAngles(double[] cosines, double[] weights) {
    private static final int NEWTON_STEPS = 3;

    /** The nodes from {@code from} up to {@code to}, of a range that has {@code count}. */
    static SmallAngles of(int order, int from, int to, int count) {
        double[] cosines = new double[to - from];
        double[] weights = new double[to - from];
        Arrays.setAll(cosines, i -> {
            double beta = Math.PI * (from + i + 0.75); // McMahon's zeros of J₀
            return Math.cos((beta + 1 / (8 * beta) - 31 / (384 * beta * beta * beta)) / (order + 0.5));
        });
        for (int step = 0; step < NEWTON_STEPS; step++) {
            WignerD legendre = new WignerD(0, 0, cosines);
            for (int l = 0; l < order - 1; l++) {
                legendre.next();
            }
            double[] lower = legendre.next().clone();
            double[] value = legendre.next();
            for (int i = 0; i < cosines.length; i++) {
                double sineSquared = (1 - cosines[i]) * (1 + cosines[i]);
                double slope = order * (lower[i] - cosines[i] * value[i]) / sineSquared;
                cosines[i] -= value[i] / slope;
                weights[i] = 2 / (sineSquared * slope * slope) * Taper.falling(2.0 * (from + i) / count - 1);
            }
        }
        return new SmallAngles(cosines, weights);
    }
}
