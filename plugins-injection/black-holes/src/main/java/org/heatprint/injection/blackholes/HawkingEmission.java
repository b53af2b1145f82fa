package org.heatprint.injection.blackholes;

import java.util.List;

/** What a black hole of a given mass emits (Lucca et al. 2019, appendix C.2). Masses are in kg. */
final class HawkingEmission {
    private enum Sort {
        FREE,
        /** Emitted above the QCD transition. */
        PARTON,
        /** Emitted below it. */
        PION
    }

    /** Its degrees of freedom g, its statistical factor f, and the mass βM̃ in grams above which it is not emitted. */
    private record Species(Sort sort, int freedom, double factor, double threshold) {}

    private static final Species NEUTRINOS = new Species(Sort.FREE, 6, 0.147, Double.POSITIVE_INFINITY);
    private static final List<Species> SPECIES = List.of(
            new Species(Sort.FREE, 2, 0.060, Double.POSITIVE_INFINITY), // photon
            NEUTRINOS,
            new Species(Sort.FREE, 4, 0.142, 9.3969e16), // electron
            new Species(Sort.FREE, 4, 0.142, 4.5429e14), // muon
            new Species(Sort.FREE, 4, 0.142, 2.7022e13), // tau
            new Species(Sort.PARTON, 12, 0.142, 2.1826e16), // up
            new Species(Sort.PARTON, 12, 0.142, 1.0217e16), // down
            new Species(Sort.PARTON, 12, 0.142, 5.0019e14), // strange
            new Species(Sort.PARTON, 12, 0.142, 3.7514e13), // charm
            new Species(Sort.PARTON, 12, 0.142, 1.1488e13), // bottom
            new Species(Sort.PARTON, 12, 0.142, 2.7740e11), // top
            new Species(Sort.PARTON, 16, 0.060, 1.0671e14), // gluon
            new Species(Sort.PION, 1, 0.267, 2.0886e14), // neutral pion
            new Species(Sort.PION, 2, 0.267, 2.0198e14), // charged pions
            new Species(Sort.FREE, 6, 0.060, 7.9642e11), // W
            new Species(Sort.FREE, 3, 0.060, 7.0209e11), // Z
            new Species(Sort.FREE, 1, 0.267, 2.2541e11)); // Higgs

    private HawkingEmission() {}

    /** |dM/dt| = 5.34e16 F(M)/M², in kg/s. */
    static double massLoss(double mass) {
        return 5.34e16 * species(mass) / (mass * mass);
    }

    /** F = Σ g f exp(−M/βM̃), which is 1 for photons and neutrinos alone. */
    static double species(double mass) {
        double deconfined = deconfined(mass);
        double sum = 0;
        for (Species species : SPECIES) {
            double weight = species.sort == Sort.PARTON ? deconfined : species.sort == Sort.PION ? 1 - deconfined : 1;
            sum += weight * species.freedom * species.factor * Math.exp(-1e3 * mass / species.threshold);
        }
        return sum;
    }

    /**
     * f_em: all but the neutrinos below the QCD transition, and 55% above it, where hadrons decay into more of them.
     */
    static double electromagneticShare(double mass) {
        double deconfined = deconfined(mass);
        return 0.55 * deconfined + (1 - deconfined) * (1 - NEUTRINOS.freedom * NEUTRINOS.factor / species(mass));
    }

    /** A step at k_B T = 0.3 GeV, a tenth of a decade wide. */
    private static double deconfined(double mass) {
        double temperatureInGev = 1.06e10 / mass;
        return 1 / (1 + Math.exp(-10 * Math.log10(temperatureInGev / 0.3)));
    }
}
