package org.heatprint.multilevel.atomic;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.FINE_STRUCTURE;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.PROTON_MASS;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

/**
 * Dipole matrix elements of hydrogen, by the recurrence in l of Infeld and Hull 1951, which Burgess 1965 applied to the
 * continuum. Lengths are in Bohr radii and energies in Rydbergs. Every radial function is positive near the nucleus.
 */
public final class Hydrogenic {
    private static final double REDUCED_MASS = ELECTRON_MASS * PROTON_MASS / (ELECTRON_MASS + PROTON_MASS);

    /** The binding energy of the ground state, in J. */
    public static final double RYDBERG = REDUCED_MASS * Math.pow(FINE_STRUCTURE * SPEED_OF_LIGHT, 2) / 2;

    /** The same, in K. */
    public static final double RYDBERG_TEMPERATURE = RYDBERG / BOLTZMANN;

    /** In m. */
    private static final double BOHR_RADIUS = PLANCK / (2 * Math.PI * REDUCED_MASS * FINE_STRUCTURE * SPEED_OF_LIGHT);

    /** α³ Ry/3ħ, in 1/s. */
    private static final double DIPOLE_RATE = Math.pow(FINE_STRUCTURE, 3) * 2 * Math.PI * RYDBERG / (3 * PLANCK);

    private static final double RESCALE = 1e100;

    private Hydrogenic() {}

    /**
     * The radial integrals from one shell to a higher shell, or to one energy of the continuum.
     *
     * @param raising ⟨n l|r|l+1⟩, by l
     * @param lowering ⟨n l|r|l−1⟩, by l; 0 for l = 0
     */
    record Ladder(double[] raising, double[] lowering) {
        double between(int l, int l2) {
            return l2 > l ? raising[l] : lowering[l];
        }

        /** Σ max(l, l') ⟨n l|r|l'⟩² over l' = l ± 1. */
        double strength(int l) {
            return (l + 1) * raising[l] * raising[l] + l * lowering[l] * lowering[l];
        }
    }

    /** ⟨n l|r|n2 l2⟩, for l2 = l ± 1. */
    public static double radial(int n, int l, int n2, int l2) {
        requireDipole(n, l, l2);
        requireDipole(n2, l2, l);
        if (n == n2) {
            return -1.5 * n * Math.sqrt((double) n * n - Math.pow(Math.max(l, l2), 2));
        }
        return n < n2 ? toShell(n, n2).between(l, l2) : toShell(n2, n).between(l2, l);
    }

    /** The rate of spontaneous decay, in 1/s. */
    public static double einsteinA(int nUpper, int lUpper, int nLower, int lLower) {
        if (nUpper <= nLower) {
            throw new IllegalArgumentException("Shell " + nUpper + " does not lie above shell " + nLower + ".");
        }
        double radial = radial(nLower, lLower, nUpper, lUpper);
        return dipoleRate(binding(nLower) - binding(nUpper), Math.max(lUpper, lLower) * radial * radial)
                / (2 * lUpper + 1);
    }

    /** In m², for a photon that frees an electron of this energy. */
    public static double photoionizationCrossSection(int n, int l, double energy) {
        requireDipole(n, l, l + 1);
        double area = 4 * Math.PI * Math.PI * FINE_STRUCTURE * BOHR_RADIUS * BOHR_RADIUS / 3;
        return area * (binding(n) + energy) * toContinuum(n, energy).strength(l) / (2 * l + 1);
    }

    /** (h²/2πμkT)^1.5, in m³: the factor in Saha's equation. */
    public static double thermalVolume(double temperature) {
        double area = PLANCK * PLANCK / (2 * Math.PI * REDUCED_MASS * BOLTZMANN * temperature);
        return area * Math.sqrt(area);
    }

    static double binding(int n) {
        return 1.0 / ((double) n * n);
    }

    /** (2l+1) A, in 1/s, of a transition with this energy and this max(l, l') ⟨r⟩². */
    static double dipoleRate(double energy, double strength) {
        return DIPOLE_RATE * energy * energy * energy * strength;
    }

    static Ladder toShell(int n, int upper) {
        return ladder(n, -binding(upper), upper * Math.log((upper - n) / (double) (upper + n)) - 1.5 * Math.log(upper));
    }

    static Ladder toContinuum(int n, double energy) {
        if (!(energy > 0)) {
            throw new IllegalArgumentException("A free electron cannot have the energy " + energy + ".");
        }
        double k = Math.sqrt(energy);
        return ladder(n, energy, -2 * Math.atan(n * k) / k - Math.log(-2 * Math.expm1(-2 * Math.PI / k)) / 2);
    }

    /**
     * Starts from the circular orbit, ⟨n, n−1|r|ε, n⟩ = F 2^(2n+2) (n/(1+n²ε))^(n+2) √(Π(1+s²ε)/(2n−1)!) with s = 1…n,
     * and steps down in l, which is the stable way. The start can underflow, so its logarithm is carried apart.
     */
    private static Ladder ladder(int n, double energy, double logFactor) {
        double logScale = logFactor + (2 * n + 2) * Math.log(2) + (n + 2) * Math.log(n / (1 + energy * n * n));
        for (int s = 1; s <= n; s++) {
            logScale += Math.log((1 + energy * s * s) / Math.max(1, (2.0 * s - 1) * (2 * s - 2))) / 2;
        }
        double[] raising = new double[n];
        double[] lowering = new double[n];
        double scale = Math.exp(logScale);
        double up = 1; // ⟨n l|r|l+1⟩
        double down = 0; // ⟨n l+1|r|l⟩
        raising[n - 1] = scale;
        for (int l = n - 1; l >= 1; l--) {
            double fromUp = coupling(energy, l + 1) * up;
            double fromDown = coupling(-binding(n), l + 1) * down;
            up = ((2 * l + 1) * fromUp + fromDown) / (2 * l * coupling(-binding(n), l));
            down = (fromUp + (2 * l + 1) * fromDown) / (2 * l * coupling(energy, l));
            if (up > RESCALE) {
                up /= RESCALE;
                down /= RESCALE;
                logScale += Math.log(RESCALE);
                scale = Math.exp(logScale);
            }
            raising[l - 1] = scale * up;
            lowering[l] = scale * down;
        }
        return new Ladder(raising, lowering);
    }

    /** √(1 + l²ε)/l. */
    private static double coupling(double energy, int l) {
        return Math.sqrt(Math.max(0, 1 + energy * l * l)) / l;
    }

    private static void requireDipole(int n, int l, int l2) {
        if (l < 0 || l >= n || l2 < 0 || Math.abs(l - l2) != 1) {
            throw new IllegalArgumentException("No dipole joins n = " + n + ", l = " + l + " to l = " + l2 + ".");
        }
    }
}
