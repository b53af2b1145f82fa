package org.heatprint.thermalization;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.ELECTRON_REST_ENERGY;
import static org.heatprint.api.Constants.FINE_STRUCTURE;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import org.heatprint.api.Background;
import org.heatprint.numerics.UniformCubic;

/**
 * Double Compton and bremsstrahlung: the terms Λ(x) [1 − n (eˣ − 1)]/x³ of Lucca et al. 2019, eq. 2.7, where
 * Λ = K_DC e^(−2x) + K_BR e^(−x). The coefficients are those of Chluba and Sunyaev 2012 (arXiv:1109.6552), with
 * θ = k_B T/m_e c². At first order they add w (eˣ − 1) Λ Δx/(θx) to the diagonal of {@link FrequencyGrid}'s K.
 */
final class Emission {
    /** I₄ = ∫ x⁴ n (1 + n) dx = 4π⁴/15, for a blackbody. */
    private static final double I_4 = 4 * FrequencyGrid.BLACKBODY_ENERGY;
    /** (4α/3π) I₄. */
    private static final double DOUBLE_COMPTON = 4 * FINE_STRUCTURE / (3 * Math.PI) * I_4;
    /** Relativity lowers double Compton by 1/(1 + this × θ). */
    private static final double RELATIVISTIC = 14.16;
    /** α λ_e³/(2π √(6π)), in m³, with λ_e = h/m_e c. */
    private static final double BREMSSTRAHLUNG = FINE_STRUCTURE
            * Math.pow(PLANCK / (ELECTRON_MASS * SPEED_OF_LIGHT), 3)
            / (2 * Math.PI * Math.sqrt(6 * Math.PI));

    // The two numbers of Draine 2011's Gaunt factor.
    private static final double GAUNT_OFFSET = 5.960;
    private static final double GAUNT_INDEX = -Math.sqrt(3) / Math.PI;

    /** The factor is ln(e + eᵘ), which this table gives to 1e-9 for |u| below the limit, and far sooner. */
    private static final double GAUNT_LIMIT = 25;

    private static final UniformCubic GAUNT =
            UniformCubic.of(-GAUNT_LIMIT, GAUNT_LIMIT / 1000, 2001, u -> Math.log(Math.E + Math.exp(u)));

    // For each cell, the factors of the diagonal that depend on x alone.
    private final double[] doubleComptonShape;
    private final double[] bremsstrahlungShape;
    private final double[] gauntShape;

    Emission(FrequencyGrid grid) {
        doubleComptonShape = new double[grid.cells];
        bremsstrahlungShape = new double[grid.cells];
        gauntShape = new double[grid.cells];
        for (int i = 0; i < grid.cells; i++) {
            double x = grid.x[i];
            double common = grid.width[i] / (x * Math.expm1(x)); // w (eˣ − 1) e^(−x) Δx/x
            doubleComptonShape[i] = common * Math.exp(-x) * hardPhotonFactor(x);
            bremsstrahlungShape[i] = common;
            gauntShape[i] = GAUNT_INDEX * Math.log(x);
        }
    }

    /** Λ of double Compton scattering. */
    static double doubleCompton(double x, double theta) {
        return DOUBLE_COMPTON * theta * theta / (1 + RELATIVISTIC * theta) * Math.exp(-2 * x) * hardPhotonFactor(x);
    }

    /** e^(2x) H_dc(x) = 1 + 3x/2 + 29x²/24 + 11x³/16 + 5x⁴/12: Chluba and Sunyaev's eq. 13. */
    private static double hardPhotonFactor(double x) {
        return 1 + x * (3.0 / 2 + x * (29.0 / 24 + x * (11.0 / 16 + x * 5 / 12)));
    }

    /** Λ of bremsstrahlung on ions of charge Z, whose density is in 1/m³. */
    static double bremsstrahlung(double x, double theta, int charge, double density) {
        double temperature = theta * ELECTRON_REST_ENERGY / BOLTZMANN;
        double gigahertz = x * BOLTZMANN * temperature / PLANCK / 1e9;
        double gaunt = Math.log(Math.E
                + Math.exp(
                        GAUNT_OFFSET + GAUNT_INDEX * Math.log(charge * gigahertz * Math.pow(temperature / 1e4, -1.5))));
        return BREMSSTRAHLUNG * Math.pow(theta, -3.5) * Math.exp(-x) * charge * charge * density * gaunt;
    }

    /**
     * Fills in the diagonal at a redshift, by a fast form of {@link #doubleCompton} and {@link #bremsstrahlung} that
     * keeps the factors of x apart from those of θ. Hydrogen is ionized first, then helium once, then twice.
     */
    void absorption(Background background, double z, double electronFraction, double[] diagonal) {
        double temperature = background.photonTemperature(z);
        double theta = BOLTZMANN * temperature / ELECTRON_REST_ENERGY;
        double doubleCompton = DOUBLE_COMPTON * theta / (1 + RELATIVISTIC * theta);

        double xHeIII = Math.max(0, electronFraction - 1 - background.heliumToHydrogen());
        double perIon = BREMSSTRAHLUNG * Math.pow(theta, -4.5) * background.hydrogenDensity(z);
        double chargeOne = perIon * (electronFraction - 2 * xHeIII);
        double chargeTwo = perIon * 4 * xHeIII;
        // For Z = 1, u = gauntOne + GAUNT_INDEX ln x.
        double gigahertzPerX = BOLTZMANN * temperature / PLANCK / 1e9;
        double gauntOne = GAUNT_OFFSET + GAUNT_INDEX * Math.log(gigahertzPerX * Math.pow(temperature / 1e4, -1.5));
        double gauntTwo = gauntOne + GAUNT_INDEX * Math.log(2);
        for (int i = 0; i < diagonal.length; i++) {
            double ions = chargeOne * gaunt(gauntOne + gauntShape[i]);
            if (chargeTwo > 0) {
                ions += chargeTwo * gaunt(gauntTwo + gauntShape[i]);
            }
            diagonal[i] = doubleCompton * doubleComptonShape[i] + ions * bremsstrahlungShape[i];
        }
    }

    private static double gaunt(double u) {
        return Math.abs(u) < GAUNT_LIMIT ? GAUNT.at(u) : Math.log(Math.E + Math.exp(u));
    }
}
