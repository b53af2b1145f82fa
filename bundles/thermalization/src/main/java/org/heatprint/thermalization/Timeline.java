package org.heatprint.thermalization;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_REST_ENERGY;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.stream.DoubleStream;
import org.heatprint.api.Background;
import org.heatprint.api.ThermalHistory;

/** The redshift steps of the sweep, with the Compton parameter of each. */
final class Timeline {
    /** Later, a CMB photon's chance of being absorbed or scattered in energy is negligible above 0.1 GHz. */
    private static final double LATEST = 200;

    private static final double EARLIEST = 2e7;
    /** Past this Compton parameter, all but the temperature shift and μ has decayed, by exp(−2y) or faster. */
    private static final double COMPTONIZED = 9;

    /** Ascending. */
    final double[] redshifts;
    /** Δy = ∫ θ σ_T n_e c dt between redshift n − 1 and redshift n. */
    final double[] deltaY;
    /** The first index at which heat is fully Comptonized before today. */
    final int comptonized;

    /** A {@code refinement} of 2 halves every step. */
    Timeline(Background background, ThermalHistory history, double refinement) {
        // Thermalization sets in near z = 2e6, scaling as (n_H)^(−2/5); at four times that, e^−30 of μ is left.
        double electrons = background.hydrogenDensity(0) * (1 + 2 * background.heliumToHydrogen());
        double earliest = Math.min(EARLIEST, 8e6 * Math.pow(electrons / 0.22, -0.4));
        DoubleStream.Builder points = DoubleStream.builder();
        for (double z = LATEST; z < earliest; z = (1 + z) * Math.exp(step(z) / refinement) - 1) {
            points.add(z);
        }
        redshifts = points.build().toArray();
        deltaY = new double[redshifts.length];
        double total = 0;
        int last = 0;
        for (int n = 1; n < redshifts.length; n++) {
            double low = 1 + redshifts[n - 1];
            double high = 1 + redshifts[n];
            deltaY[n] = Math.log(high / low)
                    / 6
                    * (comptonRate(background, history, low - 1)
                            + 4 * comptonRate(background, history, Math.sqrt(low * high) - 1)
                            + comptonRate(background, history, high - 1));
            last = total < COMPTONIZED ? n : last;
            total += deltaY[n];
        }
        comptonized = last;
    }

    /** In ln(1+z). Steps shorten where μ decays, as exp(−(z/2e6)^2.5), so that even its tail keeps its digits. */
    private static double step(double z) {
        return z < 700 ? 0.15 : Math.max(0.012, Math.min(0.07, 0.07 * 5e5 / z));
    }

    /** dy/dln(1+z). */
    private static double comptonRate(Background background, ThermalHistory history, double z) {
        double theta = BOLTZMANN * background.photonTemperature(z) / ELECTRON_REST_ENERGY;
        double electrons = history.electronFraction(z) * background.hydrogenDensity(z);
        return theta * THOMSON_CROSS_SECTION * electrons * SPEED_OF_LIGHT / background.hubble(z);
    }
}
