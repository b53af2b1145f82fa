package org.heatprint.recombination.recfast;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

/** What hydrogen and helium share. Levels are given as wavenumbers, and used as temperatures. */
final class Atoms {
    /** hc/k_B, in K m. */
    static final double KELVIN_PER_WAVENUMBER = PLANCK * SPEED_OF_LIGHT / BOLTZMANN;

    private Atoms() {}

    /** (2π m_e k_B T/h²)^(3/2), in 1/m³. */
    static double electronStates(double temperature) {
        double inverseWavelengthSquared = 2 * Math.PI * ELECTRON_MASS * BOLTZMANN / (PLANCK * PLANCK) * temperature;
        return inverseWavelengthSquared * Math.sqrt(inverseWavelengthSquared);
    }
}
