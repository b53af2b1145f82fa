package org.heatprint.thermalization;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.ELECTRON_REST_ENERGY;
import static org.heatprint.api.Constants.FINE_STRUCTURE;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import org.heatprint.api.Background;

/**
 * Double Compton and bremsstrahlung, which add w (eˣ − 1) Λ Δx/(θx) to the diagonal of K, with θ = k_B T/m_e c²
 * (Chluba and Sunyaev 2012, arXiv:1109.6552).
 */
final class Emission {
    private static final double DOUBLE_COMPTON =
            4 * FINE_STRUCTURE / (3 * Math.PI) * 4 * FrequencyGrid.BLACKBODY_ENERGY;
    private static final double BREMSSTRAHLUNG = FINE_STRUCTURE
            * Math.pow(PLANCK / (ELECTRON_MASS * SPEED_OF_LIGHT), 3)
            / (2 * Math.PI * Math.sqrt(6 * Math.PI));
    private static final double GAUNT_INDEX = -Math.sqrt(3) / Math.PI;

    private final double[] doubleComptonShape;
    private final double[] bremsstrahlungShape;
    private final double[] gauntShape;

    Emission(FrequencyGrid grid) {
        doubleComptonShape = new double[grid.cells];
        bremsstrahlungShape = new double[grid.cells];
        gauntShape = new double[grid.cells];
        for (int i = 0; i < grid.cells; i++) {
            double x = grid.x[i];
            double common = grid.width[i] / (x * Math.expm1(x));
            double polynomial = 1 + x * (3.0 / 2 + x * (29.0 / 24 + x * (11.0 / 16 + x * 5 / 12)));
            doubleComptonShape[i] = common * Math.exp(-x) * polynomial;
            bremsstrahlungShape[i] = common;
            gauntShape[i] = Math.pow(x, GAUNT_INDEX);
        }
    }

    /** Fills in the diagonal at a redshift. Hydrogen is taken to be ionized first, then helium once, then twice. */
    void absorption(Background background, double z, double electronFraction, double[] diagonal) {
        double temperature = background.photonTemperature(z);
        double theta = BOLTZMANN * temperature / ELECTRON_REST_ENERGY;
        double doubleCompton = DOUBLE_COMPTON * theta / (1 + 14.16 * theta);

        double doublyCharged = Math.max(0, electronFraction - 1 - background.heliumToHydrogen());
        double perIon = BREMSSTRAHLUNG * Math.pow(theta, -4.5) * background.hydrogenDensity(z);
        double single = perIon * (electronFraction - 2 * doublyCharged);
        double twice = perIon * 4 * doublyCharged;
        // Draine 2011: g = ln[e + exp(5.960) (Z ν_GHz (T/1e4 K)^(−3/2))^(−√3/π)].
        double gigahertzPerX = BOLTZMANN * temperature / PLANCK / 1e9;
        double gauntOne = Math.exp(5.960) * Math.pow(gigahertzPerX * Math.pow(temperature / 1e4, -1.5), GAUNT_INDEX);
        double gauntTwo = gauntOne * Math.pow(2, GAUNT_INDEX);
        for (int i = 0; i < diagonal.length; i++) {
            double ions = single * Math.log(Math.E + gauntOne * gauntShape[i]);
            if (twice > 0) {
                ions += twice * Math.log(Math.E + gauntTwo * gauntShape[i]);
            }
            diagonal[i] = doubleCompton * doubleComptonShape[i] + ions * bremsstrahlungShape[i];
        }
    }
}
