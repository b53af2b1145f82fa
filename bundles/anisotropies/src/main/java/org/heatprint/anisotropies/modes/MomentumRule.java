package org.heatprint.anisotropies.modes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.Roots;

/**
 * A Gauss rule for the perturbed Fermi-Dirac distribution, with q = p/k_B T. Its weight is −q³ df/dq, so the densities
 * of both a relativistic and a slow gas come out exactly. Hipparchus has no rule for a weight of one's own.
 *
 * @param momenta ascending
 * @param shares of ∫ q⁴ (df/dq) dq, which add up to 1
 */
record MomentumRule(double[] momenta, double[] shares) {
    private static final double HIGHEST = 100;

    /** The nodes are the zeros of the weight's orthogonal polynomials, found by Stieltjes's procedure. */
    static MomentumRule of(int points) {
        double[] grid = Grids.even(0, HIGHEST, 1001);
        double[] centres = new double[points];
        double[] norms = new double[points];
        double[] zeros = {};
        for (int n = 0; n < points; n++) {
            for (double q : grid) {
                double value = polynomial(n, q, centres, norms);
                double weighted = q * q * q / (1 + Math.cosh(q)) * value * value;
                norms[n] += weighted;
                centres[n] += q * weighted;
            }
            centres[n] /= norms[n];
            int degree = n + 1;
            double[] between = zeros; // the zeros of neighbouring degrees interlace
            zeros = IntStream.range(0, degree)
                    .mapToDouble(i -> Roots.between(
                            i == 0 ? 0 : between[i - 1],
                            i == between.length ? HIGHEST : between[i],
                            q -> polynomial(degree, q, centres, norms)))
                    .toArray();
        }
        double[] weights = Arrays.stream(zeros)
                .map(q -> q
                        / IntStream.range(0, points)
                                .mapToDouble(n -> Math.pow(polynomial(n, q, centres, norms), 2) / norms[n])
                                .sum())
                .toArray();
        double total = Arrays.stream(weights).sum();
        return new MomentumRule(
                zeros, Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    private static double polynomial(int degree, double q, double[] centres, double[] norms) {
        double lower = 0;
        double value = 1;
        for (int n = 0; n < degree; n++) {
            double higher = (q - centres[n]) * value - (n == 0 ? 0 : norms[n] / norms[n - 1] * lower);
            lower = value;
            value = higher;
        }
        return value;
    }
}
