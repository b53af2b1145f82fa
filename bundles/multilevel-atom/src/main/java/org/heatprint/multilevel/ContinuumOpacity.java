package org.heatprint.multilevel;

import org.heatprint.numerics.UniformCubic;

/**
 * How much a continuum that absorbs helium's resonance photons raises their escape above Sobolev's (Switzer and Hirata
 * 2008; Ali-Haïmoud and Hirata 2011).
 *
 * <p>In the damping wings the occupation obeys df/dy = (f − 1)/y² + τ f, with y the offset in units of the width over
 * which the wings are thick, and τ the continuum's depth across that width. The net emission ∫(1 − f) dy/y² is then
 * π²τ (J₁² + Y₁²) at the argument 2√τ: 1 without a continuum, and π√τ with a strong one.
 */
final class ContinuumOpacity {
    private static final double LOG_THIN = -20;
    private static final double LOG_THICK = 16;
    private static final double STEP = 0.125;
    private static final UniformCubic LOG_ENHANCEMENT = UniformCubic.of(
            LOG_THIN, STEP, (int) ((LOG_THICK - LOG_THIN) / STEP) + 1, log -> Math.log(byHankel(Math.exp(log))));

    private ContinuumOpacity() {}

    static double enhancement(double depth) {
        double log = Math.log(depth);
        if (log > LOG_THICK) {
            return Math.PI * Math.sqrt(depth);
        }
        return log > LOG_THIN ? Math.exp(LOG_ENHANCEMENT.at(log)) : 1;
    }

    /** Hankel's integral for J₁ + iY₁ makes it 4|∫ exp(−u) √u √(√τ + iu/4) du|². The trapezoid rule in ln u. */
    private static double byHankel(double depth) {
        double root = Math.sqrt(depth);
        double step = 0.4;
        double ratio = Math.exp(step);
        double real = 0;
        double imaginary = 0;
        for (double u = 1e-6; u < 40; u *= ratio) {
            double weight = step * u * Math.sqrt(u) * Math.exp(-u);
            double realRoot = Math.sqrt((Math.sqrt(depth + u * u / 16) + root) / 2);
            real += weight * realRoot;
            imaginary += weight * u / (8 * realRoot);
        }
        return 4 * (real * real + imaginary * imaginary);
    }
}
