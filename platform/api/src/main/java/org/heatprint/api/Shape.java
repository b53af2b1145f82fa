package org.heatprint.api;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

/** The three classic changes of the CMB's spectrum (Lucca et al. 2019, section 2.2), with x = hν/k_B T. */
public enum Shape {
    /** G = x eˣ/(eˣ − 1)², with the amplitude g = ΔT/T. */
    TEMPERATURE_SHIFT,
    /** Y = G (x coth(x/2) − 4). */
    Y,
    /** M = G (α_μ − 1/x), which conserves the number of photons. */
    MU;

    private static final double ZETA_2 = Math.PI * Math.PI / 6;
    private static final double ZETA_3 = 1.2020569031595942;
    private static final double ZETA_4 = Math.PI * Math.PI * Math.PI * Math.PI / 90;
    private static final double ALPHA_MU = ZETA_2 / (3 * ZETA_3);

    /** The change of the occupation number, for an amplitude of 1. */
    public double occupation(double x) {
        double gap = Math.expm1(-x);
        double shift = x * Math.exp(-x) / (gap * gap);
        return switch (this) {
            case TEMPERATURE_SHIFT -> shift;
            case Y -> shift * (-x * (2 + gap) / gap - 4);
            case MU -> shift * (ALPHA_MU - 1 / x);
        };
    }

    /** ΔI in W/m²/Hz/sr for an amplitude of 1, at a frequency in Hz and a temperature in K. */
    public double intensity(double frequency, double temperature) {
        return intensityPerOccupation(frequency) * occupation(PLANCK * frequency / (BOLTZMANN * temperature));
    }

    /** The amplitude that carries Δρ/ρ = 1: 1/4 for g and y, and 1.401 for μ. */
    public double amplitudePerEnergy() {
        return this == MU ? 1 / (4 * ALPHA_MU - ZETA_3 / ZETA_4) : 0.25;
    }

    /** 2hν³/c², which turns an occupation number into W/m²/Hz/sr. */
    public static double intensityPerOccupation(double frequency) {
        return 2 * PLANCK * frequency * frequency * frequency / (SPEED_OF_LIGHT * SPEED_OF_LIGHT);
    }
}
