package org.heatprint.numerics;

import org.hipparchus.special.Erf;

/** Special functions. Hipparchus has no modified Bessel functions, so those are integrated here. */
public final class SpecialFunctions {
    private SpecialFunctions() {}

    public static double erfc(double x) {
        return Erf.erfc(x);
    }

    /** e^(−x) I₀(x) = ∫ exp(x (cos φ − 1)) dφ/π, by the midpoint rule, which converges as a Gaussian. */
    public static double scaledBesselI0(double x) {
        int points = x == 0 ? 1 : 8 + (int) (5 * Math.sqrt(x));
        double sum = 0;
        for (int i = 0; i < points; i++) {
            sum += Math.exp(x * (Math.cos(Math.PI * (i + 0.5) / points) - 1));
        }
        return sum / points;
    }

    /** eˣ K₂(x) = ∫ exp(x (1 − cosh t)) cosh 2t dt, likewise, for x ≥ 1. */
    public static double scaledBesselK2(double x) {
        double step = 0.25 / Math.sqrt(x);
        double sum = 0;
        for (int i = 0; i < 40; i++) {
            double t = (i + 0.5) * step;
            sum += Math.exp(-2 * x * Math.pow(Math.sinh(t / 2), 2)) * Math.cosh(2 * t);
        }
        return sum * step;
    }
}
