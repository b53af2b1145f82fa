package org.heatprint.multilevel;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.FINE_STRUCTURE;
import static org.heatprint.api.Constants.PLANCK;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.recombination.gas.Atoms;

/**
 * Two-photon decay and Raman scattering from an s or d level of hydrogen to 1s (Hirata 2008). In atomic units,
 * dΛ/dω = (8α⁶/27π) c_l |ω ω′|³ M², with ω′ = E_n − E_1 − ω, c_0 = 1, c_2 = 2/5 and
 * M = ⟨nl| r [G(E_1 + ω) + G(E_1 + ω′)] r |1s⟩. The resolvent G(E) = 1/(H − E) sums all p states, the continuum too.
 * It is applied by solving the radial equation with a source (the method of Dalgarno and Lewis).
 */
final class TwoPhotonSpectrum {
    private static final double GROUND = -0.5;
    /** The energy of Lyman α. */
    private static final double ALPHA = 0.375;
    /** The atomic unit of rate, with the reduced mass, in 1/s. */
    private static final double RATE_UNIT = 4 * Math.PI * Atoms.HYDROGEN_IONIZATION * BOLTZMANN / PLANCK;

    /** The step in ln r. It puts the resonances within 1e-8 of their places. */
    private static final double STEP = 0.01;
    /** From 0.002 to 130 Bohr radii, which holds the levels up to n = 4. */
    private static final double[] RADII = IntStream.range(0, 1110)
            .mapToDouble(i -> 0.002 * Math.exp(i * STEP))
            .toArray();
    /** The source r u_1s, in the form that the equation for χ takes it. */
    private static final double[] SOURCE = Arrays.stream(RADII)
            .map(r -> -2 * r * r * Math.sqrt(r) * radialFunction(1, 0, r))
            .toArray();

    private final double gap;
    private final double strength;
    private final double[] overlapWeights;

    /** For the level nl, with n ≤ 4 and l = 0 or 2. */
    TwoPhotonSpectrum(int n, int l) {
        gap = -0.5 / (n * n) - GROUND;
        strength = 8 * Math.pow(FINE_STRUCTURE, 6) / (27 * Math.PI) * (l == 0 ? 1 : 0.4) * RATE_UNIT;
        overlapWeights = Arrays.stream(RADII)
                .map(r -> STEP * r * r * Math.sqrt(r) * radialFunction(n, l, r))
                .toArray();
    }

    /**
     * dΛ/dx in 1/s, where x = ν/ν_α is the frequency of the harder photon. Above the level's own Lyman frequency this
     * is Raman scattering, per unit occupation of the photon that is absorbed. Not for x on a Lyman line.
     */
    double at(double x) {
        double hard = ALPHA * x;
        double soft = gap - hard;
        double element = LinearAlgebra.dot(overlapWeights, resolvent(GROUND + hard))
                + LinearAlgebra.dot(overlapWeights, resolvent(GROUND + soft));
        return strength * Math.pow(Math.abs(hard * soft), 3) * element * element * ALPHA;
    }

    /** χ = G(E) r u_1s/√r. In ln r it obeys χ″ = (9/4 − 2r − 2E r²) χ − 2 r^(5/2) u_1s, solved by Numerov's rule. */
    private static double[] resolvent(double energy) {
        int size = RADII.length;
        double twelfth = STEP * STEP / 12;
        double[] chi = new double[size];
        double[] onNext = new double[size];
        double below = 1 - twelfth * potential(RADII[0], energy);
        double here = 1 - twelfth * potential(RADII[1], energy);
        for (int i = 1; i < size - 1; i++) {
            double above = 1 - twelfth * potential(RADII[i + 1], energy);
            double pivot = 1 / (10 * here - 12 + below * onNext[i - 1]);
            onNext[i] = -above * pivot;
            chi[i] = (twelfth * (SOURCE[i - 1] + 10 * SOURCE[i] + SOURCE[i + 1]) - below * chi[i - 1]) * pivot;
            below = here;
            here = above;
        }
        for (int i = size - 2; i > 0; i--) {
            chi[i] += onNext[i] * chi[i + 1];
        }
        return chi;
    }

    private static double potential(double r, double energy) {
        return 2.25 - 2 * r * (1 + energy * r);
    }

    /** u_nl = r R_nl, from the series of the Laguerre polynomial. */
    private static double radialFunction(int n, int l, double r) {
        double rho = 2 * r / n;
        double term = 1;
        double series = 0;
        for (int k = 0; k < n - l; k++) {
            series += term;
            term *= rho * (k + l + 1 - n) / ((k + 1) * (k + 2 * l + 2));
        }
        double norm = Math.sqrt(factorial(n + l) / factorial(n - l - 1)) / (n * factorial(2 * l + 1));
        return norm * Math.pow(rho, l + 1) * Math.exp(-rho / 2) * series;
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
